import assert from 'node:assert/strict';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { geometry, pgTable, text } from 'drizzle-orm/pg-core';
import pg from 'pg';

const stores = pgTable('stores', {
  name: text('name'),
  door: geometry('door', { type: 'point', mode: 'xy' }),
  dock: geometry('dock', { type: 'point' }),
});
const pool = new pg.Pool();
const db = drizzle(pool);
await pool.query(`CREATE TABLE stores (name text, door ${stores.door.getSQLType()}, dock ${stores.dock.getSQLType()})`);

const rows = [
  { name: 'far', door: { x: -90.9, y: 18.7 }, dock: [0.1, 1e-20] },
  { name: 'near', door: { x: 3, y: 4 }, dock: null },
];
assert.deepEqual(await db.insert(stores).values(rows).returning(), rows);

const distance = sql`${stores.door} <-> ST_MakePoint(${0}, ${0})`;
assert.deepEqual(await db.select({ name: stores.name, distance }).from(stores).orderBy(distance).limit(1),
  [{ name: 'near', distance: 5 }]);
const inView = sql`ST_Within(${stores.door}, ST_MakeEnvelope(${-100}, ${0}, ${0}, ${20}))`;
assert.deepEqual(await db.select().from(stores).where(inView), [rows[0]]);
await pool.end();

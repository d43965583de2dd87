import assert from 'node:assert/strict';
import { DataTypes, Sequelize, fn, col, where } from 'sequelize';

const { PGHOST: host, PGUSER: username, PGDATABASE: database } = process.env;
const sequelize = new Sequelize({ dialect: 'postgres', host, username, database, logging: false });
const Site = sequelize.define('site', {
  name: DataTypes.TEXT,
  area: DataTypes.GEOMETRY('POLYGON', 3857),
  anything: DataTypes.GEOMETRY,
  position: DataTypes.GEOGRAPHY('POINT', 4326),
}, { indexes: [{ using: 'gist', fields: ['area'] }] });

const crs = (code) => ({ type: 'name', properties: { name: `EPSG:${code}` } });
const area = { type: 'Polygon', coordinates: [[[0, 0], [4, 0], [4, 3], [0, 0]]], crs: crs(3857) };
const anything = { type: 'LineString', coordinates: [[0, 0, 1], [1, 1, 2.5]] };
const position = { type: 'Point', coordinates: [179.5, 0] };

await sequelize.sync();
await Site.create({ name: 'full', area, anything, position });
await Site.bulkCreate([{ name: 'bare', area: null }]);
await sequelize.sync({ alter: true });

const inside = where(fn('ST_Contains', col('area'), fn('ST_GeomFromText', 'POINT(3 1)', 3857)), true);
const metres = fn('ST_Distance', col('position'), 'POINT(-179.5 0)');
const found = await Site.findAll({ where: inside, attributes: { include: [[metres, 'metres']] } });
assert.deepEqual(found.map((site) => site.name), ['full']);
assert.deepEqual(found[0].area, area);
assert.deepEqual(found[0].anything, { ...anything, crs: crs(4326) });
assert.deepEqual(found[0].position, { ...position, crs: crs(4326) });
assert.equal(Math.round(found[0].get('metres')), 111319);
assert.equal((await Site.findOne({ where: { name: 'bare' } })).area, null);
await assert.rejects(Site.create({ area: anything }), (error) => error.parent.code === '22023');
await sequelize.close();

import assert from 'node:assert/strict';
import { DataSource, EntitySchema } from 'typeorm';

const Stop = new EntitySchema({
  name: 'stop',
  columns: {
    name: { type: 'text', primary: true },
    route: { type: 'geometry', spatialFeatureType: 'LineString', srid: 3857, nullable: true },
    position: { type: 'geography', spatialFeatureType: 'Point', srid: 4326 },
  },
  indices: [{ columns: ['route'], spatial: true }, { columns: ['position'], spatial: true }],
});
const dropSchema = process.argv.includes('--drop-schema');
const source = await new DataSource({ type: 'postgres', entities: [Stop], synchronize: true, dropSchema }).initialize();
const pending = await source.driver.createSchemaBuilder().log();
assert.deepEqual(pending.upQueries, []);

const point = (...coordinates) => ({ type: 'Point', coordinates });
const route = { type: 'LineString', coordinates: [[0, 0], [3, 4.123456789]] };
const stops = source.getRepository(Stop);
await stops.save([{ name: 'near', route, position: point(1, 0) }, { name: 'far', route: null, position: point(2, 0) }]);
assert.deepEqual(await stops.find({ order: { name: 'ASC' } }), [
  { name: 'far', route: null, position: point(2, 0) },
  { name: 'near', route: { ...route, crs: { type: 'name', properties: { name: 'EPSG:3857' } } }, position: point(1, 0) },
]);

await stops.update('far', { position: point(0, 0.5) });
const within = (metres) => stops.createQueryBuilder('stop')
  .where('ST_DWithin(stop.position, ST_GeomFromGeoJSON(:origin), :metres)', { origin: point(0, 0), metres })
  .orderBy('stop.position <-> ST_GeomFromGeoJSON(:origin)')
  .getMany();
assert.deepEqual((await within(111319)).map((stop) => stop.name), ['far']);
assert.deepEqual((await within(111320)).map((stop) => stop.name), ['far', 'near']);
await source.destroy();

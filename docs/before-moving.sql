-- What would stop this PostGIS database from moving to the extension spatial, or change its answers there?
--
--   psql -Xqx -f before-moving.sql DATABASE
--
-- It writes nothing and needs nothing installed. Run it as the role that will dump the database, on PostgreSQL 12 or
-- later. It reads the catalog, the columns that hold geography or boxes, and those that the restore computes with.
SET jit = off;  -- Compiling the query would take ten times as long as running it.

WITH RECURSIVE postgis AS (
  SELECT oid, extnamespace AS schema, string_to_array(substring(extversion, '^\d+\.\d+'), '.')::integer[] AS version
  FROM pg_extension WHERE extname = 'postgis'

-- From here to the next such line, `make reference` writes the lists from postgis.md and the extension's interface.
), differing (call, since, until, difference, fix) AS (VALUES
  ('st_project(geometry,double precision,double precision)', '{3,4}', '{99}', 'It goes a distance in metres over the globe and gives a geography, as in PostGIS 3.3.', 'Write ST_Translate(point, distance * sin(azimuth), distance * cos(azimuth)).'),
  ('st_dfullywithin', '{3,5}', '{99}', 'It asks whether every point of each is within the distance of every point of the other, as in PostGIS 3.3.', 'Write ST_Covers(ST_Buffer(a, distance), b).'),
  ('st_numgeometries', '{3,6}', '{99}', 'The members of a TIN or a polyhedral surface are its patches, as in PostGIS 3.3.', 'None, unless the values are such surfaces. For them, test GeometryType first.'),
  ('st_geometryn', '{3,6}', '{99}', 'The members of a TIN or a polyhedral surface are its patches, as in PostGIS 3.3.', 'None, unless the values are such surfaces. For them, test GeometryType first.'),
  ('st_envelope', '{0}', '{99}', 'The ring runs counter-clockwise, as the standard lists its corners.', 'None, unless the order of corners matters. Then add ST_ForcePolygonCW.'),
  ('st_normalize', '{0}', '{99}', 'Members and holes ascend, a closed line keeps its start, and a patch keeps its direction, as the JTS specification says.', 'Normalize again whatever you have stored to compare with.'),
  ('st_dimension', '{0}', '{99}', 'An empty geometry has -1, an empty member does not count, and a closed surface is no solid.', 'Test ST_IsEmpty first.'),
  ('st_locatealong', '{0}', '{99}', 'They give the standard''s types: an empty point for no match, and for an area the sections of its rings. M is kept under an offset.', 'Test ST_IsEmpty, not the type.'),
  ('st_locatebetween', '{0}', '{99}', 'They give the standard''s types: an empty point for no match, and for an area the sections of its rings. M is kept under an offset.', 'Test ST_IsEmpty, not the type.'),
  ('st_locatebetweenelevations', '{0}', '{99}', 'They give the standard''s types: an empty point for no match, and for an area the sections of its rings. M is kept under an offset.', 'Test ST_IsEmpty, not the type.'),
  ('st_orientedenvelope', '{0}', '{3,4}', 'It is the rectangle of least area, not of least width.', 'None, unless you need the least width.'),
  ('st_concavehull', '{0}', '{99}', 'It is always one Polygon that covers its input, lines too, so the outline may differ.', 'Look at the results, and choose the ratio again.'),
  ('st_generatepoints', '{0}', '{99}', 'The random numbers are others, for the same seed too. Points are independent, not spread over a grid.', 'Store the results that must stay.'),
  ('st_clusterkmeans', '{0}', '{99}', 'The random numbers are others, for the same seed too. Points are independent, not spread over a grid.', 'Store the results that must stay.')
), lacking (name, instead) AS (VALUES
  ('st_geomfrommarc21', 'GDAL, for files of FlatGeobuf'),
  ('st_fromflatgeobuf', 'GDAL, for files of FlatGeobuf'),
  ('st_fromflatgeobuftotable', 'GDAL, for files of FlatGeobuf'),
  ('st_asgeobuf', 'ST_AsTWKB, ST_AsMVT or ST_AsFlatGeobuf for compact output'),
  ('st_asmarc21', 'ST_AsTWKB, ST_AsMVT or ST_AsFlatGeobuf for compact output'),
  ('st_letters', 'ST_AnnotationText, for labels'),
  ('lockrow', 'Advisory locks'),
  ('unlockrows', 'Advisory locks'),
  ('addauth', 'Advisory locks'),
  ('checkauth', 'Advisory locks'),
  ('enablelongtransactions', 'Advisory locks'),
  ('disablelongtransactions', 'Advisory locks')
), offered_objects (name) AS (VALUES
  ('class brin_geography_inclusion_ops'),
  ('class brin_geometry_inclusion_ops_2d'),
  ('class brin_geometry_inclusion_ops_3d'),
  ('class brin_geometry_inclusion_ops_4d'),
  ('class btree_geography_ops'),
  ('class btree_geometry_ops'),
  ('class gist_geography_ops'),
  ('class gist_geometry_ops_2d'),
  ('class gist_geometry_ops_nd'),
  ('class hash_geography_ops'),
  ('class hash_geometry_ops'),
  ('class spgist_geography_ops_nd'),
  ('class spgist_geometry_ops_2d'),
  ('class spgist_geometry_ops_3d'),
  ('class spgist_geometry_ops_nd'),
  ('operator &&&(geometry,geometry)'),
  ('operator &&(bytea,geography)'),
  ('operator &&(bytea,geometry)'),
  ('operator &&(geography,bytea)'),
  ('operator &&(geography,geography)'),
  ('operator &&(geography,geometry)'),
  ('operator &&(geometry,bytea)'),
  ('operator &&(geometry,geography)'),
  ('operator &&(geometry,geometry)'),
  ('operator &&=(geography,geography)'),
  ('operator &/&(geometry,geometry)'),
  ('operator &<(geometry,geometry)'),
  ('operator &<|(geometry,geometry)'),
  ('operator &>(geometry,geometry)'),
  ('operator &^&(geometry,geometry)'),
  ('operator <#>(geometry,geometry)'),
  ('operator <(geography,geography)'),
  ('operator <(geometry,geometry)'),
  ('operator <->(geography,geography)'),
  ('operator <->(geometry,geometry)'),
  ('operator <<(geometry,geometry)'),
  ('operator <<->>(geometry,geometry)'),
  ('operator <<@(geometry,geometry)'),
  ('operator <<|(geometry,geometry)'),
  ('operator <=(geography,geography)'),
  ('operator <=(geometry,geometry)'),
  ('operator <>(geography,geography)'),
  ('operator <>(geometry,geometry)'),
  ('operator <^>(geography,geography)'),
  ('operator <^>(geometry,geometry)'),
  ('operator =(geography,geography)'),
  ('operator =(geometry,geometry)'),
  ('operator >(geography,geography)'),
  ('operator >(geometry,geometry)'),
  ('operator >=(geography,geography)'),
  ('operator >=(geometry,geometry)'),
  ('operator >>(geometry,geometry)'),
  ('operator @(geometry,geometry)'),
  ('operator @>>(geometry,geometry)'),
  ('operator @@(geometry,geometry)'),
  ('operator @@(geometry,text)'),
  ('operator @@(text,geometry)'),
  ('operator |&>(geometry,geometry)'),
  ('operator |=|(geometry,geometry)'),
  ('operator |>>(geometry,geometry)'),
  ('operator ~(geometry,geometry)'),
  ('operator ~=(geometry,geometry)'),
  ('operator ~==(geometry,geometry)'),
  ('operator ~~(bytea,geometry)'),
  ('operator ~~(geometry,bytea)'),
  ('operator ~~(geometry,geometry)'),
  ('operator ~~(geometry,text)'),
  ('operator ~~(text,geometry)'),
  ('operator ~~=(geometry,geometry)'),
  ('type annotation_text'),
  ('type box2d'),
  ('type box3d'),
  ('type geography'),
  ('type geography_columns'),
  ('type geography_dump'),
  ('type geometry'),
  ('type geometry_columns'),
  ('type geometry_dump'),
  ('type spatial_key_2d'),
  ('type spatial_key_3d'),
  ('type spatial_key_globe'),
  ('type spatial_key_nd'),
  ('type spatial_planar_origin'),
  ('type spatial_planar_waypoint'),
  ('type spatial_ref_sys'),
  ('type spatial_waypoint'),
  ('type spheroid'),
  ('type srs_angular_units'),
  ('type srs_datums'),
  ('type srs_description'),
  ('type srs_ellipsoids'),
  ('type srs_linear_units'),
  ('type srs_prime_meridians'),
  ('type srs_projection_parameters'),
  ('type srs_projections'),
  ('type valid_detail')
), offered_functions (name, forms) AS (VALUES
  ('_st_contains', 'geometry,geometry'),
  ('_st_containsproperly', 'geometry,geometry'),
  ('_st_coveredby', 'geography,geography | geometry,geometry'),
  ('_st_covers', 'geography,geography | geometry,geometry'),
  ('_st_crosses', 'geometry,geometry'),
  ('_st_dwithin', 'geography,geography,double precision | geography,geography,double precision,boolean | geometry,geometry,double precision'),
  ('_st_equals', 'geometry,geometry'),
  ('_st_intersects', 'geometry,geometry'),
  ('_st_overlaps', 'geometry,geometry'),
  ('_st_touches', 'geometry,geometry'),
  ('_st_within', 'geometry,geometry'),
  ('addgeometrycolumn', 'character varying,character varying,character varying,character varying,integer,character varying,integer | character varying,character varying,character varying,character varying,integer,character varying,integer,boolean | character varying,character varying,character varying,integer,character varying,integer | character varying,character varying,character varying,integer,character varying,integer,boolean | character varying,character varying,integer,character varying,integer | character varying,character varying,integer,character varying,integer,boolean'),
  ('box', 'box3d | geometry'),
  ('box2d', 'box3d | geometry'),
  ('box2d_in', 'cstring'),
  ('box2d_out', 'box2d'),
  ('box3d', 'box2d | geometry'),
  ('box3d_in', 'cstring'),
  ('box3d_out', 'box3d'),
  ('bytea', 'geography | geometry'),
  ('dropgeometrycolumn', 'character varying,character varying | character varying,character varying,character varying | character varying,character varying,character varying,character varying'),
  ('dropgeometrytable', 'character varying | character varying,character varying | character varying,character varying,character varying'),
  ('equals', 'geometry,geometry'),
  ('find_srid', 'character varying,character varying,character varying'),
  ('geography', 'bytea | geography,integer,boolean | geometry'),
  ('geography_box_angle', 'geography,geography'),
  ('geography_cmp', 'geography,geography'),
  ('geography_distance_knn', 'geography,geography'),
  ('geography_eq', 'geography,geography'),
  ('geography_ge', 'geography,geography'),
  ('geography_gist_compress', 'internal'),
  ('geography_gist_consistent', 'internal,geography,smallint,oid,internal'),
  ('geography_gist_distance', 'internal,geography,smallint,oid,internal'),
  ('geography_gist_penalty', 'internal,internal,internal'),
  ('geography_gist_picksplit', 'internal,internal'),
  ('geography_gist_same', 'spatial_key_globe,spatial_key_globe,internal'),
  ('geography_gist_sortsupport', 'internal'),
  ('geography_gist_union', 'internal,internal'),
  ('geography_gt', 'geography,geography'),
  ('geography_hash', 'geography'),
  ('geography_hash_extended', 'geography,bigint'),
  ('geography_in', 'cstring,oid,integer'),
  ('geography_le', 'geography,geography'),
  ('geography_lt', 'geography,geography'),
  ('geography_may_equal', 'geography,geography'),
  ('geography_ne', 'geography,geography'),
  ('geography_out', 'geography'),
  ('geography_overlaps', 'geography,geography'),
  ('geography_recv', 'internal,oid,integer'),
  ('geography_send', 'geography'),
  ('geography_sortsupport', 'internal'),
  ('geography_typmod_in', 'cstring[]'),
  ('geography_typmod_out', 'integer'),
  ('geometry', 'box2d | box3d | bytea | geography | geometry,integer,boolean | path | point | polygon | text'),
  ('geometry_above', 'geometry,geometry'),
  ('geometry_analyze', 'internal'),
  ('geometry_below', 'geometry,geometry'),
  ('geometry_box_angle', 'geometry,geometry'),
  ('geometry_cmp', 'geometry,geometry'),
  ('geometry_contained_3d', 'geometry,geometry'),
  ('geometry_contains', 'geometry,geometry'),
  ('geometry_contains_3d', 'geometry,geometry'),
  ('geometry_contains_nd', 'geometry,geometry'),
  ('geometry_distance', 'geometry,geometry'),
  ('geometry_distance_box', 'geometry,geometry'),
  ('geometry_distance_nd', 'geometry,geometry'),
  ('geometry_eq', 'geometry,geometry'),
  ('geometry_ge', 'geometry,geometry'),
  ('geometry_gist_2d_compress', 'internal'),
  ('geometry_gist_2d_consistent', 'internal,geometry,smallint,oid,internal'),
  ('geometry_gist_2d_distance', 'internal,geometry,smallint,oid,internal'),
  ('geometry_gist_2d_penalty', 'internal,internal,internal'),
  ('geometry_gist_2d_picksplit', 'internal,internal'),
  ('geometry_gist_2d_same', 'spatial_key_2d,spatial_key_2d,internal'),
  ('geometry_gist_2d_sortsupport', 'internal'),
  ('geometry_gist_2d_union', 'internal,internal'),
  ('geometry_gist_nd_compress', 'internal'),
  ('geometry_gist_nd_consistent', 'internal,geometry,smallint,oid,internal'),
  ('geometry_gist_nd_distance', 'internal,geometry,smallint,oid,internal'),
  ('geometry_gist_nd_penalty', 'internal,internal,internal'),
  ('geometry_gist_nd_picksplit', 'internal,internal'),
  ('geometry_gist_nd_same', 'spatial_key_nd,spatial_key_nd,internal'),
  ('geometry_gist_nd_sortsupport', 'internal'),
  ('geometry_gist_nd_union', 'internal,internal'),
  ('geometry_gt', 'geometry,geometry'),
  ('geometry_hash', 'geometry'),
  ('geometry_hash_extended', 'geometry,bigint'),
  ('geometry_in', 'cstring,oid,integer'),
  ('geometry_le', 'geometry,geometry'),
  ('geometry_left', 'geometry,geometry'),
  ('geometry_lt', 'geometry,geometry'),
  ('geometry_meets_window', 'geometry,geometry'),
  ('geometry_ne', 'geometry,geometry'),
  ('geometry_out', 'geometry'),
  ('geometry_overabove', 'geometry,geometry'),
  ('geometry_overbelow', 'geometry,geometry'),
  ('geometry_overlaps', 'geometry,geometry'),
  ('geometry_overlaps_3d', 'geometry,geometry'),
  ('geometry_overlaps_nd', 'geometry,geometry'),
  ('geometry_overleft', 'geometry,geometry'),
  ('geometry_overright', 'geometry,geometry'),
  ('geometry_recv', 'internal,oid,integer'),
  ('geometry_right', 'geometry,geometry'),
  ('geometry_same', 'geometry,geometry'),
  ('geometry_same_3d', 'geometry,geometry'),
  ('geometry_same_nd', 'geometry,geometry'),
  ('geometry_send', 'geometry'),
  ('geometry_sortsupport', 'internal'),
  ('geometry_typmod_in', 'cstring[]'),
  ('geometry_typmod_out', 'integer'),
  ('geometry_within', 'geometry,geometry'),
  ('geometry_within_nd', 'geometry,geometry'),
  ('geometrytype', 'geography | geometry'),
  ('geomfromewkb', 'bytea'),
  ('geomfromewkt', 'text'),
  ('get_proj4_from_srid', 'integer'),
  ('json', 'geometry'),
  ('jsonb', 'geometry'),
  ('path', 'geometry'),
  ('point', 'geometry'),
  ('polygon', 'geometry'),
  ('populate_geometry_columns', ' | boolean | oid | oid,boolean'),
  ('postgis_addbbox', 'geometry'),
  ('postgis_constraint_dims', 'text,text,text'),
  ('postgis_constraint_srid', 'text,text,text'),
  ('postgis_constraint_type', 'text,text,text'),
  ('postgis_dropbbox', 'geometry'),
  ('postgis_full_version', ''),
  ('postgis_geos_version', ''),
  ('postgis_hasbbox', 'geometry'),
  ('postgis_lib_build_date', ''),
  ('postgis_lib_revision', ''),
  ('postgis_lib_version', ''),
  ('postgis_liblwgeom_version', ''),
  ('postgis_proj_version', ''),
  ('postgis_scripts_build_date', ''),
  ('postgis_scripts_installed', ''),
  ('postgis_scripts_released', ''),
  ('postgis_srs', 'text,text'),
  ('postgis_srs_all', ''),
  ('postgis_srs_codes', 'text'),
  ('postgis_srs_search', 'geometry | geometry,text'),
  ('postgis_type_name', 'character varying,integer | character varying,integer,boolean'),
  ('postgis_typmod_dims', 'integer'),
  ('postgis_typmod_srid', 'integer'),
  ('postgis_typmod_type', 'integer'),
  ('postgis_version', ''),
  ('spatial_add_check', 'regclass,character varying,character varying,character varying'),
  ('spatial_brin_2d_add_value', 'internal,internal,internal,internal'),
  ('spatial_brin_2d_consistent', 'internal,internal,internal'),
  ('spatial_brin_2d_union', 'internal,internal,internal'),
  ('spatial_brin_3d_add_value', 'internal,internal,internal,internal'),
  ('spatial_brin_3d_consistent', 'internal,internal,internal'),
  ('spatial_brin_3d_union', 'internal,internal,internal'),
  ('spatial_brin_globe_add_value', 'internal,internal,internal,internal'),
  ('spatial_brin_globe_consistent', 'internal,internal,internal'),
  ('spatial_brin_globe_union', 'internal,internal,internal'),
  ('spatial_brin_nd_add_value', 'internal,internal,internal,internal'),
  ('spatial_brin_nd_consistent', 'internal,internal,internal'),
  ('spatial_brin_nd_union', 'internal,internal,internal'),
  ('spatial_brin_opcinfo', 'internal'),
  ('spatial_clusterintersecting_final', 'internal'),
  ('spatial_clusterwithin_final', 'internal'),
  ('spatial_collect_final', 'internal'),
  ('spatial_collect_final_geography', 'internal'),
  ('spatial_column_check', 'oid,smallint,text'),
  ('spatial_column_srid', 'integer'),
  ('spatial_column_type', 'character varying,integer'),
  ('spatial_columns', 'name'),
  ('spatial_coverageunion_final', 'internal'),
  ('spatial_features_add', 'internal,anyelement | internal,anyelement,text | internal,anyelement,text,integer | internal,anyelement,text,integer,text'),
  ('spatial_features_final', 'internal'),
  ('spatial_filter_selectivity', 'internal,oid,internal,integer'),
  ('spatial_find_column', 'regclass,character varying'),
  ('spatial_find_table', 'character varying,character varying'),
  ('spatial_fix_column', 'regclass,character varying,character varying,geometry'),
  ('spatial_fixed_by_check', 'oid,smallint,text'),
  ('spatial_flatgeobuf_add', 'internal,anyelement | internal,anyelement,boolean | internal,anyelement,boolean,text'),
  ('spatial_flatgeobuf_final', 'internal'),
  ('spatial_gather_add', 'internal,bytea | internal,geography | internal,geometry | internal,geometry,double precision'),
  ('spatial_gather_combine', 'internal,internal'),
  ('spatial_gather_deserialize', 'bytea,internal'),
  ('spatial_gather_serialize', 'internal'),
  ('spatial_geodetic', 'geometry,boolean'),
  ('spatial_join_selectivity', 'internal,oid,internal,smallint,internal'),
  ('spatial_key_2d_in', 'cstring'),
  ('spatial_key_2d_out', 'spatial_key_2d'),
  ('spatial_key_3d_in', 'cstring'),
  ('spatial_key_3d_out', 'spatial_key_3d'),
  ('spatial_key_globe_in', 'cstring'),
  ('spatial_key_globe_out', 'spatial_key_globe'),
  ('spatial_key_nd_in', 'cstring'),
  ('spatial_key_nd_out', 'spatial_key_nd'),
  ('spatial_least_radius', 'geography,boolean | geometry,boolean | spheroid'),
  ('spatial_like', 'bytea,geometry | geometry,bytea | geometry,text | text,geometry'),
  ('spatial_listed_type', 'text'),
  ('spatial_makeline_final', 'internal'),
  ('spatial_makeline_final_geography', 'internal'),
  ('spatial_map_add', 'internal,geometry | internal,geometry,text | internal,geometry,text,text'),
  ('spatial_map_add_annotation', 'internal,geometry,annotation_text | internal,geometry,annotation_text,text'),
  ('spatial_map_add_annotations', 'internal,geometry,annotation_text[] | internal,geometry,annotation_text[],text'),
  ('spatial_map_add_any', 'internal,anyelement | internal,anyelement,anycompatible | internal,anyelement,anycompatible,text | internal,anyelement,anycompatible,text,box2d'),
  ('spatial_map_final', 'internal'),
  ('spatial_named_column_check', 'text,text,text,text'),
  ('spatial_overlaps', 'bytea,geography | bytea,geometry | geography,bytea | geography,geometry | geometry,bytea | geometry,geography'),
  ('spatial_planar_waypoint_in', 'cstring,oid,integer'),
  ('spatial_planar_waypoint_out', 'geometry'),
  ('spatial_polygonize_final', 'internal'),
  ('spatial_reach', 'geography,double precision | geometry,double precision'),
  ('spatial_reach_3d', 'geometry,double precision'),
  ('spatial_reach_degrees', 'geometry,double precision,double precision'),
  ('spatial_spgist_2d_choose', 'internal,internal'),
  ('spatial_spgist_2d_compress', 'geometry'),
  ('spatial_spgist_2d_inner_consistent', 'internal,internal'),
  ('spatial_spgist_2d_leaf_consistent', 'internal,internal'),
  ('spatial_spgist_2d_picksplit', 'internal,internal'),
  ('spatial_spgist_3d_choose', 'internal,internal'),
  ('spatial_spgist_3d_compress', 'geometry'),
  ('spatial_spgist_3d_inner_consistent', 'internal,internal'),
  ('spatial_spgist_3d_leaf_consistent', 'internal,internal'),
  ('spatial_spgist_3d_picksplit', 'internal,internal'),
  ('spatial_spgist_config', 'internal,internal'),
  ('spatial_spgist_globe_choose', 'internal,internal'),
  ('spatial_spgist_globe_compress', 'geography'),
  ('spatial_spgist_globe_inner_consistent', 'internal,internal'),
  ('spatial_spgist_globe_leaf_consistent', 'internal,internal'),
  ('spatial_spgist_globe_picksplit', 'internal,internal'),
  ('spatial_spgist_nd_choose', 'internal,internal'),
  ('spatial_spgist_nd_compress', 'geometry'),
  ('spatial_spgist_nd_inner_consistent', 'internal,internal'),
  ('spatial_spgist_nd_leaf_consistent', 'internal,internal'),
  ('spatial_spgist_nd_picksplit', 'internal,internal'),
  ('spatial_srs_changed', ''),
  ('spatial_srs_is_shipped', 'spatial_ref_sys'),
  ('spatial_srs_make_way', ''),
  ('spatial_srs_register', ''),
  ('spatial_support', 'internal'),
  ('spatial_tile_add', 'internal,anyelement | internal,anyelement,text | internal,anyelement,text,integer | internal,anyelement,text,integer,text | internal,anyelement,text,integer,text,text'),
  ('spatial_tile_combine', 'internal,internal'),
  ('spatial_tile_deserialize', 'bytea,internal'),
  ('spatial_tile_final', 'internal'),
  ('spatial_tile_serialize', 'internal'),
  ('spatial_union_final', 'internal'),
  ('spatial_union_geography_final', 'internal'),
  ('spatial_untyped_columns', 'oid'),
  ('spatial_version', ''),
  ('spatial_waypoint_in', 'cstring,oid,integer'),
  ('spatial_waypoint_out', 'geography'),
  ('spatial_wgs84_metres', 'double precision,double precision'),
  ('spatial_window', 'geometry'),
  ('spatial_within_nd', 'geometry,text | text,geometry'),
  ('spheroid_in', 'cstring'),
  ('spheroid_out', 'spheroid'),
  ('st_3dclosestpoint', 'geometry,geometry'),
  ('st_3ddfullywithin', 'geometry,geometry,double precision'),
  ('st_3ddistance', 'geometry,geometry'),
  ('st_3ddwithin', 'geometry,geometry,double precision'),
  ('st_3dextent', 'geometry'),
  ('st_3dintersects', 'geometry,geometry'),
  ('st_3dlength', 'geometry'),
  ('st_3dlineinterpolatepoint', 'geometry,double precision'),
  ('st_3dlongestline', 'geometry,geometry'),
  ('st_3dmakebox', 'geometry,geometry'),
  ('st_3dmaxdistance', 'geometry,geometry'),
  ('st_3dperimeter', 'geometry'),
  ('st_3dshortestline', 'geometry,geometry'),
  ('st_addmeasure', 'geometry,double precision,double precision'),
  ('st_addpoint', 'geometry,geometry | geometry,geometry,integer'),
  ('st_affine', 'geometry,double precision,double precision,double precision,double precision,double precision,double precision | geometry,double precision,double precision,double precision,double precision,double precision,double precision,double precision,double precision,double precision,double precision,double precision,double precision'),
  ('st_angle', 'geometry,geometry | geometry,geometry,geometry | geometry,geometry,geometry,geometry'),
  ('st_annotationenvelope', 'annotation_text,double precision | annotation_text[],double precision'),
  ('st_annotationtext', ' | text | text,geometry | text,geometry,geometry | text,geometry,geometry,text | text,geometry,geometry,text,double precision | text,geometry,geometry,text,double precision,text | text,geometry,geometry,text,double precision,text,text | text,geometry,geometry,text,double precision,text,text,text | text,geometry,geometry,text,double precision,text,text,text,text | text,geometry,geometry,text,double precision,text,text,text,text,double precision | text,geometry,geometry,text,double precision,text,text,text,text,double precision,text | text,geometry,geometry,text,double precision,text,text,text,text,double precision,text,text | text,geometry,geometry,text,double precision,text,text,text,text,double precision,text,text,double precision'),
  ('st_area', 'geography | geography,boolean | geometry | text'),
  ('st_area2d', 'geometry'),
  ('st_asbinary', 'geography | geography,text | geometry | geometry,text'),
  ('st_asencodedpolyline', 'geometry | geometry,integer'),
  ('st_asewkb', 'geometry | geometry,text'),
  ('st_asewkt', 'geography | geography,integer | geometry | geometry,integer | text'),
  ('st_asfeaturecollection', 'anyelement | anyelement,text | anyelement,text,integer | anyelement,text,integer,text'),
  ('st_asflatgeobuf', 'anyelement | anyelement,boolean | anyelement,boolean,text'),
  ('st_asgeojson', 'geography | geography,integer | geography,integer,integer | geometry | geometry,integer | geometry,integer,integer | record | record,text | record,text,integer | record,text,integer,boolean | record,text,integer,boolean,text | text'),
  ('st_asgml', 'geography | geography,integer | geography,integer,integer | geography,integer,integer,text | geography,integer,integer,text,text | geometry | geometry,integer | geometry,integer,integer | integer,geography | integer,geography,integer | integer,geography,integer,integer | integer,geography,integer,integer,text | integer,geography,integer,integer,text,text | integer,geometry | integer,geometry,integer | integer,geometry,integer,integer | integer,geometry,integer,integer,text | integer,geometry,integer,integer,text,text | text'),
  ('st_ashexewkb', 'geometry | geometry,text'),
  ('st_askml', 'geography | geography,integer | geography,integer,text | geometry | geometry,integer | geometry,integer,text | text'),
  ('st_aslatlontext', 'geometry | geometry,text'),
  ('st_asmvt', 'anyelement | anyelement,text | anyelement,text,integer | anyelement,text,integer,text | anyelement,text,integer,text,text'),
  ('st_asmvtgeom', 'geometry,box2d | geometry,box2d,integer | geometry,box2d,integer,integer | geometry,box2d,integer,integer,boolean'),
  ('st_assvg', 'geography | geography,integer | geography,integer,integer | geometry | geometry,integer | geometry,integer,integer | text'),
  ('st_assvgmap', 'anyelement,anycompatible | anyelement,anycompatible,text | anyelement,anycompatible,text,box2d | bytea | geography | geometry | geometry,annotation_text | geometry,annotation_text,text | geometry,annotation_text[] | geometry,annotation_text[],text | geometry,text | geometry,text,text | text | text,annotation_text | text,annotation_text,text | text,text | text,text,text'),
  ('st_astext', 'geography | geography,integer | geometry | geometry,integer | text'),
  ('st_astwkb', 'geometry | geometry,integer | geometry,integer,integer | geometry,integer,integer,integer | geometry,integer,integer,integer,boolean | geometry,integer,integer,integer,boolean,boolean | geometry[],bigint[] | geometry[],bigint[],integer | geometry[],bigint[],integer,integer | geometry[],bigint[],integer,integer,integer | geometry[],bigint[],integer,integer,integer,boolean | geometry[],bigint[],integer,integer,integer,boolean,boolean'),
  ('st_asx3d', 'geometry | geometry,integer | geometry,integer,integer'),
  ('st_azimuth', 'geography,geography | geometry,geometry'),
  ('st_bdmpolyfromtext', 'text,integer'),
  ('st_bdpolyfromtext', 'text,integer'),
  ('st_boundary', 'geometry'),
  ('st_boundingdiagonal', 'geometry | geometry,boolean'),
  ('st_boundingpolygons', 'geometry,geometry'),
  ('st_box2dfromgeohash', 'text | text,integer'),
  ('st_buffer', 'geography,double precision | geography,double precision,integer | geography,double precision,text | geometry,double precision | geometry,double precision,integer | geometry,double precision,text | text,double precision | text,double precision,integer | text,double precision,text'),
  ('st_buildarea', 'geometry'),
  ('st_centroid', 'geography | geography,boolean | geometry | text'),
  ('st_chaikinsmoothing', 'geometry | geometry,integer | geometry,integer,boolean'),
  ('st_cleangeometry', 'geometry'),
  ('st_clipbybox2d', 'geometry,box2d'),
  ('st_closestpoint', 'bytea,geometry | geography,geography | geography,geography,boolean | geography,geometry | geometry,geometry | text,geometry'),
  ('st_closestpointofapproach', 'geometry,geometry'),
  ('st_clusterdbscan', 'geometry,double precision,integer'),
  ('st_clusterintersecting', 'geometry | geometry[]'),
  ('st_clusterintersectingwin', 'geometry'),
  ('st_clusterkmeans', 'geometry,integer | geometry,integer,double precision'),
  ('st_clusterwithin', 'geometry,double precision | geometry[],double precision'),
  ('st_clusterwithinwin', 'geometry,double precision'),
  ('st_coincident', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | geometry,geometry,double precision | text,geometry'),
  ('st_collect', 'bytea | bytea,geometry | bytea[] | geography | geography,geography | geography,geometry | geography[] | geometry | geometry,geometry | geometry[] | text,geometry'),
  ('st_collectionextract', 'geometry | geometry,integer'),
  ('st_collectionhomogenize', 'geometry'),
  ('st_combinebbox', 'box2d,geometry | box3d,box3d | box3d,geometry'),
  ('st_concavehull', 'geometry,double precision | geometry,double precision,boolean'),
  ('st_contains', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | text,geometry'),
  ('st_containsproperly', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | text,geometry'),
  ('st_convexhull', 'geometry'),
  ('st_coorddim', 'geometry'),
  ('st_coverageclean', 'geometry | geometry,double precision | geometry,double precision,double precision | geometry,double precision,double precision,text'),
  ('st_coverageinvalidedges', 'geometry | geometry,double precision'),
  ('st_coveragesimplify', 'geometry,double precision | geometry,double precision,boolean'),
  ('st_coverageunion', 'geometry | geometry[]'),
  ('st_coveredby', 'geography,geography | geometry,geometry | text,text'),
  ('st_covers', 'geography,geography | geometry,geometry | text,text'),
  ('st_cpawithin', 'geometry,geometry,double precision'),
  ('st_crosses', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | text,geometry'),
  ('st_curven', 'geometry,integer'),
  ('st_curvetoline', 'geometry | geometry,double precision | geometry,double precision,integer | geometry,double precision,integer,integer'),
  ('st_delaunaytriangles', 'geometry | geometry,double precision | geometry,double precision,integer'),
  ('st_describesrs', 'integer | text'),
  ('st_dfullywithin', 'geometry,geometry,double precision'),
  ('st_difference', 'bytea,geometry | bytea,geometry,double precision | geography,geography | geography,geometry | geography,geometry,double precision | geometry,geometry | geometry,geometry,double precision | text,geometry | text,geometry,double precision'),
  ('st_dimension', 'geometry'),
  ('st_disjoint', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | text,geometry'),
  ('st_distance', 'geography,geography | geography,geography,boolean | geometry,geometry | text,text'),
  ('st_distancecpa', 'geometry,geometry'),
  ('st_distancesphere', 'geometry,geometry | geometry,geometry,double precision'),
  ('st_distancespheroid', 'geometry,geometry | geometry,geometry,spheroid'),
  ('st_dump', 'bytea | geography | geometry | text'),
  ('st_dumppoints', 'bytea | geography | geometry | text'),
  ('st_dumprings', 'geometry'),
  ('st_dumpsegments', 'geometry'),
  ('st_dwithin', 'geography,geography,double precision | geography,geography,double precision,boolean | geometry,geometry,double precision | text,text,double precision'),
  ('st_endpoint', 'geometry'),
  ('st_envelope', 'geometry'),
  ('st_equals', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | text,geometry'),
  ('st_equalsexact', 'geometry,geometry'),
  ('st_estimatedextent', 'text,text | text,text,text | text,text,text,boolean'),
  ('st_expand', 'box2d,double precision | box2d,double precision,double precision | box3d,double precision | box3d,double precision,double precision | box3d,double precision,double precision,double precision | geometry,double precision | geometry,double precision,double precision | geometry,double precision,double precision,double precision | geometry,double precision,double precision,double precision,double precision'),
  ('st_extent', 'geometry'),
  ('st_exteriorring', 'geometry'),
  ('st_featuresfromgeojson', 'bytea | json | jsonb | text'),
  ('st_filterbym', 'geometry,double precision | geometry,double precision,double precision | geometry,double precision,double precision,boolean'),
  ('st_findextent', 'text,text | text,text,text'),
  ('st_flipcoordinates', 'geometry'),
  ('st_force2d', 'geometry'),
  ('st_force3d', 'geometry | geometry,double precision'),
  ('st_force3dm', 'geometry | geometry,double precision'),
  ('st_force3dz', 'geometry | geometry,double precision'),
  ('st_force4d', 'geometry | geometry,double precision | geometry,double precision,double precision'),
  ('st_forcecollection', 'geometry'),
  ('st_forcecurve', 'geometry'),
  ('st_forcepolygonccw', 'geometry'),
  ('st_forcepolygoncw', 'geometry'),
  ('st_forcerhr', 'geometry'),
  ('st_forcesfs', 'geometry | geometry,text'),
  ('st_frechetdistance', 'geometry,geometry | geometry,geometry,double precision'),
  ('st_generatepoints', 'geometry,integer | geometry,integer,integer'),
  ('st_geogfromplanar', 'geometry | geometry,double precision'),
  ('st_geogfromtext', 'text'),
  ('st_geogfromwkb', 'bytea'),
  ('st_geographyfromtext', 'text'),
  ('st_geohash', 'geography | geography,integer | geometry | geometry,integer'),
  ('st_geomcollfromtext', 'text | text,integer'),
  ('st_geomcollfromwkb', 'bytea | bytea,integer'),
  ('st_geometricmedian', 'geometry | geometry,double precision | geometry,double precision,integer | geometry,double precision,integer,boolean'),
  ('st_geometryfromtext', 'text | text,integer'),
  ('st_geometryn', 'geometry,integer'),
  ('st_geometrytype', 'bytea | geography | geometry | text'),
  ('st_geomfromewkb', 'bytea'),
  ('st_geomfromewkt', 'text'),
  ('st_geomfromgeohash', 'text | text,integer'),
  ('st_geomfromgeojson', 'json | jsonb | text'),
  ('st_geomfromgml', 'text | text,integer'),
  ('st_geomfromkml', 'text'),
  ('st_geomfromtext', 'text | text,integer'),
  ('st_geomfromtwkb', 'bytea'),
  ('st_geomfromwkb', 'bytea | bytea,integer'),
  ('st_gmltosql', 'text | text,integer'),
  ('st_hasarc', 'geometry'),
  ('st_hasm', 'geometry'),
  ('st_hasz', 'geometry'),
  ('st_hausdorffdistance', 'geometry,geometry | geometry,geometry,double precision'),
  ('st_hexagon', 'double precision,integer,integer | double precision,integer,integer,geometry'),
  ('st_hexagongrid', 'double precision,geometry'),
  ('st_interiorringn', 'geometry,integer'),
  ('st_interpolatepoint', 'geometry,geometry'),
  ('st_intersection', 'geography,geography | geometry,geometry | geometry,geometry,double precision | text,text'),
  ('st_intersects', 'geography,geography | geometry,geometry | text,text'),
  ('st_inversetransformpipeline', 'geometry,text | geometry,text,integer'),
  ('st_is3d', 'geometry'),
  ('st_isclosed', 'geometry'),
  ('st_iscollection', 'geometry'),
  ('st_isempty', 'bytea | geography | geometry | text'),
  ('st_ismeasured', 'geometry'),
  ('st_ispolygonccw', 'geometry'),
  ('st_ispolygoncw', 'geometry'),
  ('st_isring', 'bytea | geography | geometry | text'),
  ('st_issimple', 'bytea | geography | geometry | text'),
  ('st_isvalid', 'bytea | bytea,integer | geography | geography,integer | geometry | geometry,integer | text | text,integer'),
  ('st_isvaliddetail', 'bytea | bytea,integer | geography | geography,integer | geometry | geometry,integer | text | text,integer'),
  ('st_isvalidreason', 'bytea | bytea,integer | geography | geography,integer | geometry | geometry,integer | text | text,integer'),
  ('st_isvalidtrajectory', 'geometry'),
  ('st_largestemptycircle', 'geometry | geometry,double precision | geometry,double precision,geometry'),
  ('st_length', 'geography | geography,boolean | geometry | text'),
  ('st_length2d', 'geometry'),
  ('st_length2dspheroid', 'geometry,spheroid'),
  ('st_lengthspheroid', 'geometry,spheroid'),
  ('st_linecrossingdirection', 'geometry,geometry'),
  ('st_lineextend', 'geometry,double precision | geometry,double precision,double precision'),
  ('st_linefromencodedpolyline', 'text | text,integer'),
  ('st_linefrommultipoint', 'geometry'),
  ('st_linefromtext', 'text | text,integer'),
  ('st_linefromwkb', 'bytea | bytea,integer'),
  ('st_lineinterpolatepoint', 'bytea,double precision | geography,double precision | geography,double precision,boolean | geometry,double precision | text,double precision'),
  ('st_lineinterpolatepoints', 'bytea,double precision | bytea,double precision,boolean | geography,double precision | geography,double precision,boolean | geography,double precision,boolean,boolean | geometry,double precision | geometry,double precision,boolean | text,double precision | text,double precision,boolean'),
  ('st_linelocatepoint', 'bytea,geometry | geography,geography | geography,geography,boolean | geography,geometry | geometry,geometry | text,geometry'),
  ('st_linemerge', 'geometry | geometry,boolean'),
  ('st_linestringfromtext', 'text | text,integer'),
  ('st_linestringfromwkb', 'bytea | bytea,integer'),
  ('st_linesubstring', 'bytea,double precision,double precision | geography,double precision,double precision | geometry,double precision,double precision | text,double precision,double precision'),
  ('st_linetocurve', 'geometry'),
  ('st_locatealong', 'geometry,double precision | geometry,double precision,double precision'),
  ('st_locatebetween', 'geometry,double precision,double precision | geometry,double precision,double precision,double precision'),
  ('st_locatebetweenelevations', 'geometry,double precision,double precision'),
  ('st_longestline', 'geometry,geometry'),
  ('st_m', 'bytea | geography | geometry | text'),
  ('st_makebox2d', 'geometry,geometry'),
  ('st_makeenvelope', 'double precision,double precision,double precision,double precision | double precision,double precision,double precision,double precision,integer'),
  ('st_makeline', 'bytea | bytea,geometry | bytea[] | geography | geography,geography | geography,geometry | geography[] | geometry | geometry,geometry | geometry[] | text,geometry'),
  ('st_makepoint', 'double precision,double precision | double precision,double precision,double precision | double precision,double precision,double precision,double precision'),
  ('st_makepointm', 'double precision,double precision,double precision'),
  ('st_makepolygon', 'geometry | geometry,geometry[]'),
  ('st_makevalid', 'bytea | bytea,text | geography | geography,text | geometry | geometry,text | text | text,text'),
  ('st_maxdistance', 'geometry,geometry'),
  ('st_maximuminscribedcircle', 'geometry'),
  ('st_memcollect', 'geometry'),
  ('st_memsize', 'geometry'),
  ('st_memunion', 'geometry'),
  ('st_minimumboundingcircle', 'geometry | geometry,integer'),
  ('st_minimumboundingradius', 'geometry'),
  ('st_minimumclearance', 'geometry'),
  ('st_minimumclearanceline', 'geometry'),
  ('st_mlinefromtext', 'text | text,integer'),
  ('st_mlinefromwkb', 'bytea | bytea,integer'),
  ('st_mpointfromtext', 'text | text,integer'),
  ('st_mpointfromwkb', 'bytea | bytea,integer'),
  ('st_mpolyfromtext', 'text | text,integer'),
  ('st_mpolyfromwkb', 'bytea | bytea,integer'),
  ('st_multi', 'geometry'),
  ('st_multilinefromwkb', 'bytea | bytea,integer'),
  ('st_multilinestringfromtext', 'text | text,integer'),
  ('st_multilinestringfromwkb', 'bytea | bytea,integer'),
  ('st_multipointfromtext', 'text | text,integer'),
  ('st_multipointfromwkb', 'bytea | bytea,integer'),
  ('st_multipolyfromwkb', 'bytea | bytea,integer'),
  ('st_multipolygonfromtext', 'text | text,integer'),
  ('st_multipolygonfromwkb', 'bytea | bytea,integer'),
  ('st_ndims', 'geometry'),
  ('st_node', 'geometry'),
  ('st_nodelines', 'geometry,double precision'),
  ('st_normalize', 'geometry'),
  ('st_npoints', 'bytea | geography | geometry | text'),
  ('st_nrings', 'bytea | geography | geometry | text'),
  ('st_numcurves', 'geometry'),
  ('st_numgeometries', 'bytea | geography | geometry | text'),
  ('st_numinteriorring', 'geometry'),
  ('st_numinteriorrings', 'bytea | geography | geometry | text'),
  ('st_numpatches', 'geometry'),
  ('st_numpoints', 'bytea | geography | geometry | text'),
  ('st_offsetcurve', 'geometry,double precision | geometry,double precision,text'),
  ('st_orderingequals', 'geometry,geometry'),
  ('st_orientedenvelope', 'geometry'),
  ('st_overlaps', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | text,geometry'),
  ('st_patchn', 'geometry,integer'),
  ('st_perimeter', 'geography | geography,boolean | geometry'),
  ('st_perimeter2d', 'geometry'),
  ('st_planarfromgeog', 'geography | geography,double precision'),
  ('st_point', 'double precision,double precision | double precision,double precision,integer'),
  ('st_pointfromgeohash', 'text | text,integer'),
  ('st_pointfromtext', 'text | text,integer'),
  ('st_pointfromwkb', 'bytea | bytea,integer'),
  ('st_pointinsidecircle', 'geometry,double precision,double precision,double precision'),
  ('st_pointm', 'double precision,double precision,double precision | double precision,double precision,double precision,integer'),
  ('st_pointn', 'geometry,integer'),
  ('st_pointonsurface', 'geometry'),
  ('st_points', 'geometry'),
  ('st_pointz', 'double precision,double precision,double precision | double precision,double precision,double precision,integer'),
  ('st_pointzm', 'double precision,double precision,double precision,double precision | double precision,double precision,double precision,double precision,integer'),
  ('st_polyfromtext', 'text | text,integer'),
  ('st_polyfromwkb', 'bytea | bytea,integer'),
  ('st_polygon', 'geometry,integer'),
  ('st_polygonfromtext', 'text | text,integer'),
  ('st_polygonfromwkb', 'bytea | bytea,integer'),
  ('st_polygonize', 'geometry | geometry[]'),
  ('st_project', 'geography,double precision,double precision | geography,geography,double precision | geometry,geometry,double precision'),
  ('st_quantizecoordinates', 'geometry,integer | geometry,integer,integer | geometry,integer,integer,integer | geometry,integer,integer,integer,integer'),
  ('st_reduceprecision', 'geometry,double precision | geometry,text'),
  ('st_relate', 'bytea,geometry | bytea,geometry,text | geography,geography | geography,geography,text | geography,geometry | geography,geometry,name | geometry,geometry | geometry,geometry,double precision | geometry,geometry,integer | geometry,geometry,text | geometry,geometry,text,double precision | text,geometry | text,geometry,text'),
  ('st_relatematch', 'text,text'),
  ('st_relationship', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | geometry,geometry,double precision | text,geometry'),
  ('st_removeirrelevantpointsforview', 'geometry,box2d | geometry,box2d,boolean'),
  ('st_removepoint', 'geometry,integer'),
  ('st_removerepeatedpoints', 'geometry | geometry,double precision'),
  ('st_removesmallparts', 'geometry,double precision,double precision'),
  ('st_reverse', 'geometry'),
  ('st_rotate', 'geometry,double precision | geometry,double precision,double precision,double precision | geometry,double precision,geometry'),
  ('st_rotatex', 'geometry,double precision'),
  ('st_rotatey', 'geometry,double precision'),
  ('st_rotatez', 'geometry,double precision'),
  ('st_scale', 'geometry,double precision,double precision | geometry,double precision,double precision,double precision | geometry,geometry | geometry,geometry,geometry'),
  ('st_scroll', 'geometry,geometry'),
  ('st_segmentize', 'geography,double precision | geometry,double precision'),
  ('st_seteffectivearea', 'geometry | geometry,double precision | geometry,double precision,integer'),
  ('st_setpoint', 'geometry,integer,geometry'),
  ('st_setsrid', 'geography,integer | geometry,integer'),
  ('st_sharedpaths', 'geometry,geometry'),
  ('st_shiftlongitude', 'geometry'),
  ('st_shortestline', 'bytea,geometry | geography,geography | geography,geography,boolean | geography,geometry | geometry,geometry | text,geometry'),
  ('st_simplify', 'bytea,double precision | bytea,double precision,boolean | geography,double precision | geography,double precision,boolean | geometry,double precision | geometry,double precision,boolean | text,double precision | text,double precision,boolean'),
  ('st_simplifypolygonhull', 'geometry,double precision | geometry,double precision,boolean'),
  ('st_simplifypreservetopology', 'geometry,double precision'),
  ('st_simplifyvw', 'geometry,double precision'),
  ('st_snap', 'geometry,geometry,double precision'),
  ('st_snaptogrid', 'geometry,double precision | geometry,double precision,double precision | geometry,double precision,double precision,double precision,double precision | geometry,geometry,double precision,double precision,double precision,double precision'),
  ('st_split', 'geometry,geometry'),
  ('st_square', 'double precision,integer,integer | double precision,integer,integer,geometry'),
  ('st_squaregrid', 'double precision,geometry'),
  ('st_srid', 'geography | geometry'),
  ('st_startpoint', 'geometry'),
  ('st_subdivide', 'geometry | geometry,integer | geometry,integer,double precision'),
  ('st_summary', 'geography | geometry'),
  ('st_swapordinates', 'geometry,cstring'),
  ('st_symdifference', 'bytea,geometry | bytea,geometry,double precision | geography,geography | geography,geometry | geography,geometry,double precision | geometry,geometry | geometry,geometry,double precision | text,geometry | text,geometry,double precision'),
  ('st_symmetricdifference', 'geometry,geometry | geometry,geometry,double precision'),
  ('st_tileenvelope', 'integer,integer,integer | integer,integer,integer,geometry | integer,integer,integer,geometry,double precision'),
  ('st_touches', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | text,geometry'),
  ('st_transform', 'geometry,integer | geometry,text | geometry,text,integer | geometry,text,text'),
  ('st_transformpipeline', 'geometry,text | geometry,text,integer'),
  ('st_translate', 'geometry,double precision,double precision | geometry,double precision,double precision,double precision'),
  ('st_transscale', 'geometry,double precision,double precision,double precision,double precision'),
  ('st_triangulatepolygon', 'geometry'),
  ('st_trygeometry', 'bytea | text'),
  ('st_unaryunion', 'bytea | bytea,double precision | geography | geography,double precision | geometry | geometry,double precision | text | text,double precision'),
  ('st_union', 'bytea | bytea,geometry | bytea[] | geography | geography,geography | geography,geometry | geography[] | geometry | geometry,double precision | geometry,geometry | geometry,geometry,double precision | geometry[] | geometry[],double precision | text,geometry'),
  ('st_validitynotes', 'geometry'),
  ('st_voronoilines', 'geometry | geometry,double precision | geometry,double precision,geometry'),
  ('st_voronoipolygons', 'geometry | geometry,double precision | geometry,double precision,geometry'),
  ('st_within', 'bytea,geometry | geography,geography | geography,geometry | geometry,geometry | text,geometry'),
  ('st_wkbtosql', 'bytea'),
  ('st_wkttosql', 'text'),
  ('st_wrapx', 'geometry,double precision,double precision'),
  ('st_x', 'bytea | geography | geometry | text'),
  ('st_xmax', 'box3d'),
  ('st_xmin', 'box3d'),
  ('st_y', 'bytea | geography | geometry | text'),
  ('st_ymax', 'box3d'),
  ('st_ymin', 'box3d'),
  ('st_z', 'bytea | geography | geometry | text'),
  ('st_zmax', 'box3d'),
  ('st_zmflag', 'geometry'),
  ('st_zmin', 'box3d'),
  ('text', 'geometry'),
  ('updategeometrysrid', 'character varying,character varying,character varying,character varying,integer | character varying,character varying,character varying,integer | character varying,character varying,integer')
-- End of the lists.

), member AS (
  SELECT classid, objid, refobjid IN (SELECT oid FROM postgis) AS is_postgis FROM pg_depend WHERE deptype = 'e'

), type_name AS (
  SELECT oid, regexp_replace(format_type(oid, NULL), '^.*\.|"', '', 'g') AS name FROM pg_type

), operator_name AS (
  SELECT o.oid, format('operator %s(%s,%s)', oprname, a.name, b.name) AS name, oprnamespace AS schema
  FROM pg_operator o JOIN type_name a ON a.oid = oprleft JOIN type_name b ON b.oid = oprright

-- Each function, once for each number of arguments that it takes.
), form AS (
  SELECT p.oid, proname::text AS name, pronamespace AS schema, count, pronargs = count AS is_whole,
         regexp_replace(array_to_string((proargtypes::regtype[])[:count - 1], ','), '[^,]*\.|"', '', 'g') AS types
  FROM pg_proc p, generate_series(pronargs - pronargdefaults, pronargs::integer) AS count
  WHERE pronamespace IN (SELECT schema FROM postgis)

), offered_form AS (
  SELECT name, regexp_split_to_table(forms, ' \| ') AS types FROM offered_functions

-- Text is cast to geometry where there is no form for it.
), postgis_form AS (
  SELECT form.*, difference, fix, difference IS NULL AND (name, types) NOT IN (TABLE offered_form)
           AND (name, replace(types, 'text', 'geometry')) NOT IN (TABLE offered_form) AS is_lacking
  FROM form JOIN member ON (classid, objid) = ('pg_proc'::regclass, oid) AND is_postgis
    LEFT JOIN (SELECT call, difference, fix FROM differing, postgis WHERE version >= since::integer[] AND version < until::integer[]) d
      ON call IN (name, format('%s(%s)', name, types))

-- What the user's own objects need of PostGIS. A view is known by its rule, and a generated column by its default.
), need AS (
  SELECT DISTINCT d.classid, d.objid, refclassid, refobjid,
    coalesce(pg_describe_object('pg_class'::regclass, coalesce(rule.ev_class, def.adrelid), coalesce(def.adnum, 0)),
             pg_describe_object(d.classid, d.objid, d.objsubid)) AS object,
    CASE d.classid
      WHEN 'pg_rewrite'::regclass THEN pg_get_ruledef(d.objid)
      WHEN 'pg_attrdef'::regclass THEN pg_get_expr(adbin, adrelid)
      WHEN 'pg_constraint'::regclass THEN pg_get_constraintdef(d.objid)
      WHEN 'pg_trigger'::regclass THEN regexp_replace(pg_get_triggerdef(d.objid), ' EXECUTE FUNCTION .*', '')
      WHEN 'pg_class'::regclass THEN coalesce(
        pg_get_indexdef(d.objid), pg_get_partkeydef(d.objid),
        (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE (adrelid, adnum) = (d.objid, d.objsubid)))
      WHEN 'pg_policy'::regclass THEN
        (SELECT concat(pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid)) FROM pg_policy WHERE oid = d.objid)
      WHEN 'pg_proc'::regclass THEN (SELECT pg_get_functiondef(oid) FROM pg_proc WHERE oid = d.objid AND prokind <> 'a')
    END AS source,
    coalesce(def.adrelid, (SELECT conrelid FROM pg_constraint c WHERE (c.tableoid, c.oid) = (d.classid, d.objid)),
             CASE WHEN d.classid = 'pg_class'::regclass AND d.objsubid > 0 THEN d.objid END) AS checked_table
  FROM pg_depend d
    JOIN member used ON (used.classid, used.objid) = (refclassid, refobjid) AND is_postgis
    LEFT JOIN pg_rewrite rule ON (rule.tableoid, rule.oid) = (d.classid, d.objid)
    LEFT JOIN pg_attrdef def ON (def.tableoid, def.oid) = (d.classid, d.objid)
  -- A domain also depends on its base type's function for ANALYZE, which no dump names.
  WHERE deptype = 'n' AND NOT (d.classid = 'pg_type'::regclass AND refobjid IN (SELECT typanalyze FROM pg_type))
    AND (d.classid, d.objid) NOT IN (
    SELECT classid, objid FROM member
    UNION ALL
    SELECT part.classid, part.objid FROM pg_depend part JOIN member m ON (m.classid, m.objid) = (refclassid, refobjid)
    WHERE deptype IN ('a', 'i'))

-- The server does not record what a body in quotes calls, so its text is searched, without its comments.
), body AS (
  SELECT pg_describe_object(p.tableoid, p.oid, 0) AS object, pg_get_function_arguments(p.oid) AS head,
         regexp_replace(prosrc, $$('[^']*')|--[^\n]*|/\*(?:[^*]|\*+[^*/])*\*+/$$, '\1', 'g') AS source
  FROM pg_proc p JOIN pg_language l ON l.oid = prolang
  WHERE lanname NOT IN ('c', 'internal') AND pronamespace NOT IN ('pg_catalog'::regnamespace, 'information_schema'::regnamespace)
    AND (p.tableoid, p.oid) NOT IN (SELECT classid, objid FROM member)

-- Each call of a name that is in doubt. The text after its bracket loses its brackets, innermost first, until the
-- commas that are left are the call's own.
), peeled (object, head, name, oid, rest) AS (
  SELECT object, head, name, oid, regexp_replace(tail, $$'[^']*'$$, 'x', 'g')
  FROM (SELECT object, head, name, NULL::oid AS oid, source
        FROM body, (SELECT DISTINCT name FROM postgis_form WHERE is_lacking OR difference IS NOT NULL) doubted
        WHERE strpos(lower(source), name) > 0
        UNION
        SELECT object, NULL, name, oid, source FROM need JOIN postgis_form ON (refclassid, refobjid) = ('pg_proc'::regclass, oid)
        WHERE is_lacking OR difference IS NOT NULL) caller,
       regexp_split_to_array(source, format('\m%s"?\s*\(', name), 'i') AS pieces,
       generate_series(2, cardinality(pieces)) AS n,
       left(array_to_string(pieces[n:], '('), 20000) AS tail
  UNION ALL
  SELECT object, head, name, oid, regexp_replace(rest, '\([^][()]*\)|\[[^][()]*\]', 'x', 'g')
  FROM peeled WHERE rest !~ '^[^][()]*\)' AND rest ~ '\([^][()]*\)|\[[^][()]*\]'

), call AS (
  SELECT object, name, oid, concat(head, ' ', substring(rest, '^[^)]*')) ~* 'geog' AS mentions_geography,
         cardinality(string_to_array(nullif(trim(substring(rest, '^([^][()]*)\)')), ''), ',')) AS count,
         rest ~ '^\s*\)' AS is_bare
  FROM peeled WHERE rest ~ '^[^][()]*\)' OR rest !~ '\([^][()]*\)|\[[^][()]*\]'

-- A call in a body is taken to be of geography only if its arguments or the function's mention that. Of the forms
-- that it may then mean, one that we have is enough.
), use AS (
  SELECT object, name, types, is_lacking, difference, fix, true AS is_recorded
  FROM need JOIN postgis_form f ON (refclassid, refobjid) = ('pg_proc'::regclass, f.oid)
  WHERE CASE WHEN (object, f.oid) IN (SELECT object, oid FROM call WHERE oid IS NOT NULL)
             THEN (object, f.oid, count) IN (SELECT object, oid, coalesce(count, 0) FROM call WHERE oid IS NOT NULL)
             ELSE is_whole END
  UNION
  SELECT object, name, types, is_lacking, difference, fix, false
  FROM (SELECT object, f.*, rank() OVER (PARTITION BY object, name, f.count, mentions_geography
                 ORDER BY (types ~ 'geography') <> mentions_geography, types ~ '^text', is_lacking) AS place
        FROM call JOIN postgis_form f USING (name)
        WHERE call.oid IS NULL AND f.count = coalesce(call.count, CASE WHEN is_bare THEN 0 END, f.count)) candidate
  WHERE place = 1

), own_system AS (
  SELECT unnest(xpath('//srid/text()', query_to_xml(
           format('SELECT srid FROM %s %s', dumped::regclass, filter), false, false, '')))::text AS srid
  FROM pg_extension, unnest(extconfig, extcondition) AS config (dumped, filter)
  WHERE extname = 'postgis' AND has_table_privilege(dumped, 'SELECT')

-- Each column with rows, and what is nested in its domains, arrays and composite types, as an expression.
), held (relation, attnum, value, type) AS (
  SELECT attrelid, attnum, quote_ident(attname) COLLATE "default", atttypid FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
  WHERE relkind IN ('r', 'm') AND relispopulated AND relpersistence <> 't' AND attnum > 0 AND NOT attisdropped
    AND atttypid NOT IN (SELECT oid FROM pg_type WHERE typnamespace = 'pg_catalog'::regnamespace)
  UNION ALL
  SELECT relation, attnum, nested.* FROM held JOIN pg_type t ON t.oid = type, LATERAL (
    SELECT value, typbasetype WHERE typtype = 'd'
    UNION ALL SELECT format('unnest(%s)', value), typelem WHERE typcategory = 'A' AND typtype = 'b'
    UNION ALL SELECT format('(%s).%I', value, attname), atttypid FROM pg_attribute WHERE attrelid = typrelid AND attnum > 0) nested

-- The calls that a restore makes on a column, to fill an index, a generated column or a view, or to test a constraint.
), computed AS (
  SELECT DISTINCT object, source, proname::text AS name, read.refobjid AS relation, read.refobjsubid AS attnum
  FROM need JOIN pg_proc p ON (need.refclassid, need.refobjid) = (p.tableoid, p.oid)
    JOIN pg_depend read ON (read.classid, read.objid, read.refclassid) = (need.classid, need.objid, 'pg_class'::regclass)
  WHERE CASE need.classid
    WHEN 'pg_rewrite'::regclass THEN need.objid IN (
      SELECT r.oid FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class WHERE relkind = 'm' AND relispopulated)
    WHEN 'pg_constraint'::regclass THEN need.objid IN (SELECT oid FROM pg_constraint WHERE convalidated)
    ELSE need.classid IN ('pg_class'::regclass, 'pg_attrdef'::regclass) END

-- Values that hinder the move: in any column of the type, or in one that an object hands to such a call.
-- In a test, @ is PostGIS's schema.
), hazard (type, call, test, effect, problem, fix) AS (VALUES
  ('^geography$', NULL, $$@.ST_AsText(@.ST_Force2D(value::@.geometry)) ~ 'NaN|Inf'$$, 'stops the restore',
   'have a coordinate that is not a number', 'Mend them or set them to NULL. They are those whose ST_AsText holds NaN.'),
  ('^geography$', NULL, $$@.ST_SRID(value) IN (SELECT srid FROM @.spatial_ref_sys WHERE srtext ~* 'UNIT\["(grad|gon|radian)')$$,
   'fails when it runs', 'have a system that does not count in degrees', 'Convert them with ST_Transform(value::geometry, 4326).'),
  ('^box[23]d$', NULL, $$value::text ~* 'nan'$$, 'stops the restore',
   'have a bound that is not a number', 'Mend them or set them to NULL. They are those whose text holds NaN.'),
  ('^geometry$', '^(?!st_(srid|ndims|coorddim|geometrytype|isempty|isvalid|npoints|[xyzm])$|geometry(type)?$)',
   $$@.ST_AsText(@.ST_Force2D(value)) ~ 'NaN|Inf'$$, 'may stop the restore',
   'have a coordinate that is not finite', 'Mend them or set them to NULL. They are those whose ST_AsText holds NaN or Infinity.'),
  ('^geometry$', '^geography$', $$@.ST_SRID(value) IN (SELECT 0 UNION SELECT srid FROM @.spatial_ref_sys WHERE proj4text ~ 'longlat')
     AND greatest(@.ST_YMax(value), -@.ST_YMin(value)) BETWEEN 90.000000001 AND 'Infinity'$$, 'may stop the restore',
   'have a latitude past a pole', 'Mend them: with ST_FlipCoordinates if they are swapped, or by a cast to geography and back.'),
  ('^geometry$', '^st_isvalid', $$@.ST_AsText(value) ~ 'TIN|POLYHEDRAL'$$, 'may stop the restore',
   'hold surfaces, which are judged in space', 'Drop it before the move, and try it again afterwards.'),
  ('^geometry$', '^st_issimple$', $$@.ST_GeometryType(value) = 'ST_GeometryCollection'$$, 'may stop the restore',
   'are collections, whose members may not cross', 'Drop it before the move, and try it again afterwards.')

), suspect AS (
  SELECT DISTINCT pg_describe_object('pg_class'::regclass, relation, held.attnum) AS place,
    CASE WHEN call IS NOT NULL THEN object END AS caller, effect, problem, fix,
    CASE WHEN has_column_privilege(relation, held.attnum, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE')
    THEN format('SELECT count(*) FROM (SELECT %s FROM ONLY %s) AS found (value) WHERE %s',
                value, relation::regclass, replace(test, '@', schema::regnamespace::text)) END AS query
  FROM postgis, held JOIN pg_class c ON c.oid = relation JOIN pg_type t ON t.oid = held.type
    LEFT JOIN computed USING (relation, attnum), hazard
  WHERE typnamespace = schema AND typname ~ hazard.type AND (call IS NULL OR name ~ call)

), counted AS MATERIALIZED (
  SELECT query, (xpath('//count/text()', query_to_xml(query, false, false, '')))[1]::text::bigint AS count
  FROM (SELECT DISTINCT query FROM suspect) queries

), finding (effect, object, problem, fix) AS (
  SELECT 'stops the restore', 'this database', 'PostGIS is not installed here as an extension.',
         'Connect to the database that you mean to move, or first package its PostGIS as an extension.'
  WHERE NOT EXISTS (SELECT FROM postgis)

  UNION ALL
  SELECT 'stops the restore', 'extension ' || extname, 'It is built on PostGIS, and has no counterpart.',
         format('Move what needs it to another database, then: DROP EXTENSION %I', extname)
  FROM pg_extension e
  WHERE extname <> 'pgrouting' AND e.oid IN (
    SELECT objid FROM pg_depend, postgis WHERE (classid, refclassid, refobjid) = (e.tableoid, e.tableoid, postgis.oid))

  UNION ALL
  SELECT CASE WHEN is_recorded THEN 'stops the restore' ELSE 'fails when it runs' END, object,
         format('There is no %s(%s).', name, replace(types, ',', ', ')),
         coalesce((SELECT 'Instead: ' || instead FROM lacking WHERE lacking.name = use.name), 'Write it without that call.')
  FROM use WHERE is_lacking

  UNION ALL
  SELECT 'changes an answer', object, format('%s: %s', name, difference), fix FROM use WHERE difference IS NOT NULL

  UNION ALL
  SELECT 'stops the restore', object, format('There is no %s.', pg_describe_object(refclassid, refobjid, 0)),
         'Do without it: it is one of PostGIS''s internals.'
  FROM need, LATERAL (
    SELECT 'type ' || trim(TRAILING '[]' FROM name) FROM type_name WHERE (refclassid, refobjid) = ('pg_type'::regclass, oid)
    UNION ALL SELECT 'type ' || relname FROM pg_class WHERE (refclassid, refobjid) = (tableoid, oid)
    UNION ALL SELECT 'class ' || opcname FROM pg_opclass WHERE (refclassid, refobjid) = (tableoid, oid)
    UNION ALL SELECT name FROM operator_name WHERE (refclassid, refobjid) = ('pg_operator'::regclass, oid)) AS needed (name)
  WHERE name NOT IN (TABLE offered_objects)

  UNION ALL
  SELECT 'stops the restore', pg_describe_object(classid, objid, 0), 'The extension has an object of the same name.',
         'Rename yours, or drop it if the extension''s will do.'
  FROM (SELECT 'pg_proc'::regclass, oid FROM form WHERE is_whole AND (name, types) IN (TABLE offered_form)
        UNION ALL
        SELECT 'pg_operator'::regclass, o.oid FROM operator_name o JOIN postgis USING (schema) WHERE name IN (TABLE offered_objects)
        UNION ALL
        SELECT t.tableoid, t.oid FROM pg_type t JOIN postgis ON typnamespace = schema
        WHERE 'type ' || typname IN (TABLE offered_objects)
          AND ('pg_class'::regclass, typrelid) NOT IN (SELECT classid, objid FROM member)) AS own (classid, objid)
  WHERE (classid, objid) NOT IN (SELECT classid, objid FROM member)

  UNION ALL
  SELECT 'stops the restore', pg_describe_object(tableoid, oid, 0), 'It is bound to PostGIS''s library.',
         'Drop it, or write it in SQL with the name that is in use today.'
  FROM pg_proc WHERE probin ~ 'postgis[^/]*$' AND (tableoid, oid) NOT IN (SELECT classid, objid FROM member)

  UNION ALL
  SELECT 'stops the restore', format('the rights on %s of PostGIS''s functions', count(*)),
         format('The dump names them, and some are not there, such as %s.', min(name)),
         'Dump with --no-privileges and grant again, or remove those lines of GRANT and REVOKE from the dump.'
  FROM postgis_form f JOIN pg_proc p USING (oid) LEFT JOIN pg_init_privs ON (classoid, objoid) = (p.tableoid, p.oid)
  WHERE is_whole AND is_lacking
    AND NOT (SELECT now @> was AND was @> now FROM coalesce(proacl, acldefault('f', proowner)) AS now,
                                                   coalesce(initprivs, acldefault('f', proowner)) AS was)
  HAVING count(*) > 0

  UNION ALL
  SELECT 'stops the restore', pg_describe_object('pg_class'::regclass, partrelid, 0),
         'It is partitioned by the hash or the order of a geometry, and ours are others.',
         'Dump with --load-via-partition-root.'
  FROM pg_partitioned_table
  WHERE partstrat <> 'l' AND partclass::oid[] && ARRAY(SELECT objid FROM member WHERE classid = 'pg_opclass'::regclass AND is_postgis)

  UNION ALL
  SELECT 'stops the restore', object, format('It needs your own SRID %s, which may be loaded after the table.', srid),
         'Restore spatial_ref_sys first, as reference-systems.md shows under "Dumps and upgrades".'
  FROM need JOIN own_system ON source ~ format('\m%s\M', srid) OR EXISTS (
    SELECT FROM pg_attribute WHERE attrelid = checked_table AND source ~ ('\m' || regexp_replace(attname, '\W', '.', 'g') || '\M')
      AND format_type(atttypid, atttypmod) LIKE format('%%,%s)', srid))
  WHERE checked_table IS NOT NULL AND (refclassid, refobjid) IN (
    SELECT 'pg_proc'::regclass, oid FROM form WHERE name IN ('st_transform', 'st_asgeojson', 'st_asgml', 'st_askml'))

  UNION ALL
  SELECT effect, coalesce(caller, place), format('%s of the values in %s %s.', count, place, problem), fix
  FROM suspect JOIN counted USING (query) WHERE count > 0
  UNION ALL
  SELECT 'was not checked', place, 'You may not read it.', 'Run this as the role that will dump the database.'
  FROM suspect WHERE query IS NULL
)
SELECT DISTINCT * FROM finding
UNION ALL
SELECT 'none', 'this database', 'Nothing was found that would stop the move or change an answer.', ''
WHERE NOT EXISTS (TABLE finding)
ORDER BY 1 DESC, 2, 3;

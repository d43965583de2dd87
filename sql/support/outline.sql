-- EXPLAIN without costs, and without the mark that version 18 puts on a node that a setting rules out.
CREATE FUNCTION pg_temp.outline(query text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE line text;
BEGIN
  FOR line IN EXECUTE 'EXPLAIN (COSTS OFF) ' || query LOOP
    IF trim(line) <> 'Disabled: true' THEN RETURN NEXT line; END IF;
  END LOOP;
END $$;

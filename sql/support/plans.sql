-- For tests that compare one plan's rows with another's.
CREATE FUNCTION plan_of(query text, is_run boolean DEFAULT false) RETURNS text LANGUAGE plpgsql AS $$
DECLARE plan json;
BEGIN
  EXECUTE format('EXPLAIN (ANALYZE %s, TIMING OFF, VERBOSE, FORMAT json) %s', is_run::text, query) INTO plan;
  RETURN plan;
END $$;

-- The same for the same rows in any order.
CREATE FUNCTION digest_of(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE digest text;
BEGIN
  EXECUTE format('SELECT count(*) || '' '' || sum(hashtext(t::text)) FROM (%s) t', query) INTO digest;
  RETURN digest;
END $$;

CREATE SCHEMA nbcfi;
COMMENT ON SCHEMA nbcfi IS 'What the lookup functions are built on; not for queries';

CREATE TYPE nbcfi.number_answer AS (
    value float8, unit text, relation text, method text, status text, citation text, message text
);
CREATE TYPE nbcfi.text_answer AS (
    value text, unit text, relation text, method text, status text, citation text, message text
);
CREATE TYPE nbcfi.boolean_answer AS (
    value boolean, unit text, relation text, method text, status text, citation text, message text
);

CREATE FUNCTION nbcfi.element(items anyarray, place integer) RETURNS anyelement
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS 'SELECT items[place]';

CREATE FUNCTION nbcfi.rounded(a float8, decimals integer) RETURNS float8
LANGUAGE sql IMMUTABLE PARALLEL SAFE
AS 'SELECT CASE WHEN abs(a) < 1e15 THEN round(a::numeric, decimals)::float8 ELSE a END';

-- PostgreSQL raises where IEEE 754 gives infinity or zero, and one absurd row would stop a whole
-- query. These functions give what IEEE 754 does. A double's logarithm lies in -745 .. 709.7827.

CREATE FUNCTION nbcfi.is_ordinary(a float8) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$ SELECT a <> 0 AND abs(a) < 'Infinity' $$;

CREATE FUNCTION nbcfi.plus(a float8, b float8) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN CASE
        WHEN abs(a) < 1e290 OR abs(b) < 1e290 THEN a + b
        ELSE nbcfi.times(a / 2 + b / 2, 2)
    END;
END $$;

CREATE FUNCTION nbcfi.times(a float8, b float8) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN CASE
        WHEN NOT (nbcfi.is_ordinary(a) AND nbcfi.is_ordinary(b)) THEN a * b
        WHEN ln(abs(a)) + ln(abs(b)) > 709.7827 THEN sign(a) * sign(b) * 'Infinity'
        WHEN ln(abs(a)) + ln(abs(b)) < -745 THEN 0
        ELSE a * b
    END;
END $$;

CREATE FUNCTION nbcfi.quotient(a float8, b float8) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN CASE
        WHEN NOT (nbcfi.is_ordinary(a) AND nbcfi.is_ordinary(b)) THEN a / nullif(b, 0)
        WHEN ln(abs(a)) - ln(abs(b)) > 709.7827 THEN sign(a) * sign(b) * 'Infinity'
        WHEN ln(abs(a)) - ln(abs(b)) < -745 THEN 0
        ELSE a / b
    END;
END $$;

CREATE FUNCTION nbcfi.raised(a float8, b float8) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN CASE
        WHEN a < 0 AND b <> floor(b) THEN NULL
        WHEN a = 0 AND b < 0 THEN 'Infinity'
        WHEN NOT (nbcfi.is_ordinary(a) AND nbcfi.is_ordinary(b)) THEN power(a, b)
        WHEN nbcfi.times(b, ln(abs(a))) > 709.7827 THEN power(sign(a), b) * 'Infinity'
        WHEN nbcfi.times(b, ln(abs(a))) < -745 THEN 0
        ELSE power(a, b)
    END;
END $$;

CREATE FUNCTION nbcfi.exponential(a float8) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN CASE WHEN a < -745 THEN 0 ELSE exp(a) END;
END $$;

CREATE AGGREGATE nbcfi.total(float8) (SFUNC = nbcfi.plus, STYPE = float8, PARALLEL = SAFE);

-- As printf's %.10g.
CREATE FUNCTION nbcfi.number_text(a float8) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    scientific text := ltrim(to_char(a, '9.999999999EEEE'));
BEGIN
    IF NOT abs(a) < 'Infinity' THEN
        RETURN replace(lower(a::text), 'infinity', 'inf');
    ELSIF split_part(scientific, 'e', 2)::integer BETWEEN -4 AND 9 THEN
        RETURN trim_scale(scientific::numeric)::text;
    END IF;
    RETURN regexp_replace(scientific, '[.]?0*e', 'e');
END $$;

CREATE FUNCTION nbcfi.formatted(template text, texts text[]) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE AS 'SELECT format(template, VARIADIC texts)';

-- Levenshtein's distance in bytes. The built-in one needs an extension, and so more privileges.
CREATE FUNCTION nbcfi.edits(a bytea, b bytea) RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    above integer[] := ARRAY(SELECT generate_series(0, length(b)));
    here integer[];
BEGIN
    FOR i IN 1 .. length(a) LOOP
        here := ARRAY[i];
        FOR j IN 1 .. length(b) LOOP
            here := here || least(
                here[j] + 1,
                above[j + 1] + 1,
                above[j] + (get_byte(a, i - 1) <> get_byte(b, j - 1))::integer
            );
        END LOOP;
        above := here;
    END LOOP;
    RETURN above[length(b) + 1];
END $$;

CREATE FUNCTION nbcfi.nearest(options text[], given text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE AS $$
    SELECT choice FROM unnest(options) AS choice
    ORDER BY nbcfi.edits(convert_to(lower(choice), 'UTF8'), convert_to(lower(given), 'UTF8')),
        choice COLLATE "C"
    LIMIT 1
$$;

CREATE FUNCTION nbcfi.distinct_joined(texts text[], separator text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT string_agg(item, separator ORDER BY item COLLATE "C")
    FROM (SELECT DISTINCT unnest(texts)) AS items (item)
$$;

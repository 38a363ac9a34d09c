-- How deep, in mm, does a 45 mm stud in an insulated wall char behind each cladding?
-- β0 is the designer's input, from EN 1995-1-2 Table 3.1.
WITH cases AS (
    SELECT DISTINCT cladding, minutes
    FROM timber.fire_cladding, (VALUES (30), (60)) AS times (minutes)
    WHERE assembly = 'wall' AND cavity = 'insulated'
),
depths AS (
    SELECT *, timber.fire_char_depth(
        assembly := 'wall', cladding := cladding, width := 45, minutes := minutes, beta_0 := 0.65
    ) AS depth
    FROM cases
)
SELECT
    cladding,
    -- A char depth is rounded up.
    ceil(10 * max(depth) FILTER (minutes = 30)) / 10 AS after_30_min,
    ceil(10 * max(depth) FILTER (minutes = 60)) / 10 AS after_60_min
FROM depths
GROUP BY cladding
ORDER BY after_60_min DESC, cladding;

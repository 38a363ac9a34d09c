-- How does the ice load, in kg/m, grow up a 180 m mast in sections of 30 m?
-- Its base stands 40 m above the average level of the terrain within 10 km.
WITH sections AS (
    SELECT bottom, bottom + 30 AS top, 40 + bottom + 30 * 2 / 3 AS height
    FROM range(0, 180, 30) AS levels (bottom)
),
classed AS (
    SELECT *, steel.ice_class(height := height) AS ice_class FROM sections
)
SELECT
    *,
    steel.ice_weight(ice_class := ice_class) AS ice_weight,
    steel.ice_k(ice_class := ice_class) AS k
FROM classed
ORDER BY bottom;

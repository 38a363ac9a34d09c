-- Which timber materials gained or lost design strength when the 2016 annex changed γM?
WITH factors AS (
    SELECT DISTINCT
        material,
        timber.gamma_m(material := material, edition := 'pre-2016') AS before,
        timber.gamma_m(material := material, edition := '2016') AS after
    FROM timber.partial_factor
    WHERE situation = 'persistent'
)
SELECT *, round(100 * (before / after - 1), 1) AS strength_change_percent
FROM factors
WHERE before <> after
ORDER BY strength_change_percent, material;

-- Down to which printed reference temperature, in °C, may each subgrade be used?
-- Parameters: $grade, $thickness in mm, and $stress_ratio (0.25, 0.5 or 0.75).
-- NULL: at none that the annex prints. EN 1993-1-10 Table 2.1 has the warmer ones.
SELECT
    subgrade,
    charpy_temperature,
    min(temperature) FILTER (thickness >= $thickness) AS coldest,
    source_table
FROM steel.thickness_limits
-- MC and NC products are made only up to 20 mm, whatever their limits.
WHERE grade = $grade AND stress_ratio = $stress_ratio
    AND ($thickness <= 20 OR subgrade NOT IN ('MC', 'NC'))
GROUP BY ALL
ORDER BY coldest NULLS LAST, subgrade, charpy_temperature;

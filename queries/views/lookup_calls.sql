CREATE VIEW catalog.lookup_calls AS
SELECT
    l.name,
    concat(l.name, '(', string_agg(i.shown, ', ' ORDER BY i.position), ')') AS signature,
    l.unit,
    l.summary
FROM catalog.lookups AS l
LEFT JOIN (
    SELECT
        lookup,
        position,
        concat(
            name,
            CASE WHEN NOT required AND default_value IS NULL THEN '?' END,
            ' [' || nullif(unit, '') || ']',
            ' := ' || CASE WHEN type = 'text' THEN '''' || default_value || '''' ELSE default_value END
        ) AS shown
    FROM catalog.lookup_inputs
) AS i ON i.lookup = l.name
GROUP BY l.name, l.unit, l.summary
ORDER BY l.name;

COMMENT ON VIEW catalog.lookup_calls IS
    'How to call each macro: inputs in order, with units and defaults; ? is for some cases only';

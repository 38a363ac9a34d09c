-- How often does Finland set its own value where a Eurocode leaves the choice open?
SELECT
    a.document,
    count(*) AS open_clauses,
    count(*) FILTER (c.category = 'own_value') AS own_value,
    count(*) FILTER (c.category = 'recommended_value') AS recommended_value,
    count(*) FILTER (c.category NOT IN ('own_value', 'recommended_value')) AS other
FROM catalog.clauses AS c
JOIN catalog.annexes AS a ON a.id = c.annex
WHERE c.open_to_choice
GROUP BY a.document
ORDER BY a.document;

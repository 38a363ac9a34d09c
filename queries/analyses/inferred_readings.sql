-- Which cells rest on an inferred reading of a damaged text? Check these in the official one first.
SELECT n.source_table, c.first_line AS line, n.id AS correction, count(*) AS cells
FROM catalog.cell_notes AS n
JOIN catalog.corrections AS c USING (id)
WHERE n.certainty = 'inferred'
GROUP BY ALL
ORDER BY ALL;

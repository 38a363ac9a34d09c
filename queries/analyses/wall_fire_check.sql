-- Which walls of a schedule are too thin for their fire class?
-- For your own schedule, put FROM 'walls.csv' in place of the VALUES.
WITH walls (id, material, unit_group, density, criterion, minutes, thickness) AS (
    VALUES
        ('W1', 'clay', '1', 1400, 'REI', 120, 130),
        ('W2', 'calcium_silicate', '1', 1800, 'REI', 90, 130),
        ('W3', 'clay', '2', 900, 'EI', 45, 130),
        ('W4', 'clay', '2', 900, 'R', 240, 490)
),
answered AS (
    SELECT *, masonry.fire_min_thickness_answer(
        material := material, unit_group := unit_group, density := density,
        criterion := criterion, minutes := minutes
    ) AS answer
    FROM walls
)
SELECT
    id,
    thickness,
    answer.value AS needed,
    answer.method AS method,
    CASE
        WHEN answer.status <> 'ok' THEN answer.status
        WHEN thickness >= answer.value THEN 'passes'
        ELSE 'too thin'
    END AS verdict
FROM answered
ORDER BY id;

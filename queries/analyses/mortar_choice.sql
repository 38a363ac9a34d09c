-- How much design strength, in N/mm², does thin layer mortar gain over a general purpose M10?
WITH units (material, unit_group, f_b) AS (
    VALUES ('aac', '1', 4), ('calcium_silicate', '1', 20), ('clay', '1', 25), ('clay', '2', 15)
),
strengths AS (
    SELECT
        *,
        masonry.f_k(material := material, unit_group := unit_group, f_b := f_b, f_m := 10) AS usual,
        masonry.f_k(
            material := material, unit_group := unit_group, f_b := f_b, mortar := 'thin_layer'
        ) AS thin,
        masonry.gamma_m(item := 'category_1_designed_mortar') AS gamma_m
    FROM units
)
SELECT
    material,
    unit_group,
    f_b,
    -- A strength is rounded down.
    floor(100 * usual / gamma_m) / 100 AS f_d_general_purpose,
    floor(100 * thin / gamma_m) / 100 AS f_d_thin_layer,
    round(100 * (thin / usual - 1)) AS gain_percent
FROM strengths
ORDER BY material, unit_group;

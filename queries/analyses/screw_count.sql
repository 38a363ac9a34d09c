-- How many screws does a shear force of 30 kN take, by the strength of the screws alone?
-- The sheets' bearing and net section need checks of their own. γM2 is the designer's input.
WITH joint (force, gamma_m2) AS (VALUES (30000, 1.25))
SELECT
    material,
    diameter,
    steel.screw_resistance(
        material := material, diameter := diameter, action := 'shear', gamma_m2 := gamma_m2
    ) AS f_v_rd,
    ceil(force / f_v_rd) AS screws
FROM steel.screw_strength, joint
ORDER BY material, diameter;

CREATE VIEW masonry.fire_wall_thickness_wide AS
SELECT
    material, unit_group, criterion, wall, mortar,
    density_min, density_min_inclusive, density_max, density_max_inclusive,
    max(thickness) FILTER (minutes = 30) AS thickness_30,
    max(thickness) FILTER (minutes = 60) AS thickness_60,
    max(thickness) FILTER (minutes = 90) AS thickness_90,
    max(thickness) FILTER (minutes = 120) AS thickness_120,
    max(thickness) FILTER (minutes = 180) AS thickness_180,
    max(thickness) FILTER (minutes = 240) AS thickness_240,
    source_table, source_row, source_line
FROM masonry.fire_wall_thickness
GROUP BY ALL
ORDER BY source_line, material, unit_group, criterion, mortar;

COMMENT ON VIEW masonry.fire_wall_thickness_wide IS
    'Minimum wall thickness in mm, with a column for each time in minutes; NULL is a dash';
COMMENT ON COLUMN masonry.fire_wall_thickness_wide.thickness_30 IS 'For 30 minutes [mm]';
COMMENT ON COLUMN masonry.fire_wall_thickness_wide.thickness_60 IS 'For 60 minutes [mm]';
COMMENT ON COLUMN masonry.fire_wall_thickness_wide.thickness_90 IS 'For 90 minutes [mm]';
COMMENT ON COLUMN masonry.fire_wall_thickness_wide.thickness_120 IS 'For 120 minutes [mm]';
COMMENT ON COLUMN masonry.fire_wall_thickness_wide.thickness_180 IS 'For 180 minutes [mm]';
COMMENT ON COLUMN masonry.fire_wall_thickness_wide.thickness_240 IS 'For 240 minutes [mm]';
COMMENT ON COLUMN masonry.fire_wall_thickness_wide.density_min IS 'Lowest density [kg/m³]';
COMMENT ON COLUMN masonry.fire_wall_thickness_wide.density_max IS 'Highest density [kg/m³]';

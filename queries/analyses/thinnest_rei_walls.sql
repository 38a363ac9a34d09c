-- Which masonry units give the thinnest load-bearing separating wall? Thicknesses are in mm.
SELECT material, unit_group, density_min, density_max, thickness_60, thickness_120, thickness_180
FROM masonry.fire_wall_thickness_wide
WHERE criterion = 'REI' AND wall = 'single' AND mortar = 'general_purpose'
ORDER BY thickness_120, thickness_180, material, unit_group, density_min;

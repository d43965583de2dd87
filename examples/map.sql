SELECT ST_AsSVGMap(geom, label ORDER BY name)
FROM (SELECT name, geom, ST_AnnotationText(name, font_weight => 'bold') AS label
      FROM countries WHERE continent = 'South America'
      UNION ALL
      SELECT city.name, city.geom, ST_AnnotationText(city.name, font_size => 10, font_style => 'italic')
      FROM cities city JOIN countries country ON ST_Contains(country.geom, city.geom)
      WHERE continent = 'South America') AS places;

package org.triscale.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.triscale.formats.Layers;
import org.triscale.layers.Layer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;

/**
 * A named part of the network, whose points are also tested on their own.
 *
 * @param area one or more polygons, in degrees of longitude and latitude, or in x and y of a local
 *     frame. Longitudes may pass ±180°. It must not be changed
 * @param file where it was read from for this one run; null for a region that a project holds
 */
public record Region(String name, Geometry area, @Nullable Path file) {
  private static final Phrases WORDS = Phrases.of(Region.class);

  public Region {
    if (!(area instanceof Polygonal)) {
      throw new InputException(WORDS.get("region.damaged", name));
    }
  }

  public Region(String name, Geometry area) {
    this(name, area, null);
  }

  /** The polygons of a file, which so becomes one of {@link Analysis#inputs}. */
  public static List<Region> read(Path file) {
    return of(Layers.read(file, ReadOptions.NONE)).stream()
        .map(region -> new Region(region.name, region.area, file))
        .toList();
  }

  /** The polygons of a layer. One that has none is refused. */
  public static List<Region> of(Layer layer) {
    List<Region> regions = new ArrayList<>();
    if (layer instanceof ShapeLayer shapes) {
      for (int row = 0; row < shapes.size(); row++) {
        if (shapes.geometries().get(row) instanceof Polygonal) {
          regions.add(new Region(shapes.names().get(row), shapes.geographic(row)));
        }
      }
    }
    if (regions.isEmpty()) {
      throw new InputException(WORDS.get("region.none", layer.name()));
    }
    return regions;
  }

  Json toJson() {
    return Json.object().with("name", name).with("area", area.toText());
  }

  static Region fromJson(Json json) {
    String name = json.get("name").text();
    try {
      return new Region(name, new WKTReader().read(json.get("area").text()));
    } catch (ParseException | IllegalArgumentException e) {
      throw new InputException(WORDS.get("region.damaged", name));
    }
  }
}

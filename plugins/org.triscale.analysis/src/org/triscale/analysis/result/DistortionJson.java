package org.triscale.analysis.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.Transformation;
import org.triscale.engine.distortion.Accuracy;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Covariance;
import org.triscale.engine.distortion.Design;
import org.triscale.engine.distortion.Shape;
import org.triscale.engine.distortion.Site;
import org.triscale.engine.distortion.Surface;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;

/** Writes a {@link Distortion} into a result file, and reads it back. */
final class DistortionJson {
  private static final int VERSION = 1;

  /** A site is its source position, its target position and its relative variance. */
  private static final int SITE_SIZE = 7;

  /** An error of the trend is a shift and a matrix. */
  private static final int ERROR_SIZE = 12;

  private DistortionJson() {}

  static Json write(Confirmation<ModelKind> confirmation) {
    Surface surface = confirmation.surface();
    SurfaceMerit merit = SurfaceMerit.of(confirmation);
    Design trend = surface.trend();
    List<double[]> errors = new ArrayList<>();
    for (Design.Parameter error : trend.parameters()) {
      errors.add(error.shift().toArray());
      errors.add(error.deformation().toArray());
    }
    Json json =
        Json.object()
            .with("version", VERSION)
            .with("model", merit.model().id())
            .with("plane", merit.model() instanceof PlaneModel)
            .with("helps", merit.helps())
            .with("geocentric", surface.frame() == Frame.GEOCENTRIC)
            .with("translation", trend.fitted().translation().toArray())
            .with("matrix", trend.fitted().matrix().toArray())
            .with("origin", trend.origin().toArray())
            .with("errors", joined(errors));
    for (Component component : Component.values()) {
      Surface.Part part = surface.part(component);
      Json member =
          Json.object()
              .with("shape", part.covariance().shape().id())
              .with("noise", part.covariance().noise())
              .with("signal", part.covariance().signal())
              .with("range", part.covariance().range())
              .with("rmsLeaveOneOut", merit.with().of(component))
              .with("rmsWithout", merit.without().of(component))
              .with("helps", merit.helped().contains(component));
      // The vertical part leaves its sites out where they are those of the horizontal one.
      if (component == Component.HORIZONTAL
          || !part.sites().equals(surface.part(Component.HORIZONTAL).sites())) {
        member = member.with("sites", flat(part.sites()));
      }
      json = json.with(key(component), member);
    }
    return json;
  }

  static Distortion read(Json json) {
    if (json.get("version").number() > VERSION) {
      throw new InputException(Phrases.of(DistortionJson.class).get("result.newer"));
    }
    Json horizontal = json.get(key(Component.HORIZONTAL));
    Json vertical = json.get(key(Component.VERTICAL));
    Surface surface =
        new Surface(
            json.get("geocentric").bool(true) ? Frame.GEOCENTRIC : Frame.CARTESIAN,
            trend(json),
            part(horizontal, horizontal),
            part(vertical, vertical.find("sites").isPresent() ? vertical : horizontal));
    return new Distortion(surface, merit(json));
  }

  static SurfaceMerit merit(Json json) {
    Set<Component> helped = EnumSet.noneOf(Component.class);
    for (Component component : Component.values()) {
      if (json.get(key(component)).get("helps").bool(false)) {
        helped.add(component);
      }
    }
    return new SurfaceMerit(
        model(json),
        accuracy(json, "rmsLeaveOneOut"),
        accuracy(json, "rmsWithout"),
        helped,
        json.get("helps").bool(false));
  }

  private static ModelKind model(Json json) {
    ModelKind[] family = json.get("plane").bool(false) ? PlaneModel.values() : Model.values();
    return Arrays.stream(family)
        .filter(each -> each.id().equals(json.get("model").text()))
        .findFirst()
        .orElseThrow(() -> StoredNumbers.damaged("model"));
  }

  private static String key(Component component) {
    return component.name().toLowerCase(Locale.ROOT);
  }

  private static Accuracy accuracy(Json json, String member) {
    return new Accuracy(
        json.get(key(Component.HORIZONTAL)).get(member).number(Double.NaN),
        json.get(key(Component.VERTICAL)).get(member).number(Double.NaN));
  }

  private static Design trend(Json json) {
    Matrix3 matrix = StoredNumbers.matrix(json, "matrix");
    if (!Double.isFinite(matrix.inverse().trace())) {
      throw StoredNumbers.damaged("matrix");
    }
    double[] values = StoredNumbers.groups(json, "errors", ERROR_SIZE);
    List<Design.Parameter> errors = new ArrayList<>();
    for (int at = 0; at < values.length; at += ERROR_SIZE) {
      Matrix3 deformation =
          Matrix3.ofRows(
              StoredNumbers.vector(values, at + 3),
              StoredNumbers.vector(values, at + 6),
              StoredNumbers.vector(values, at + 9));
      errors.add(new Design.Parameter(0, StoredNumbers.vector(values, at), deformation));
    }
    return new Design(
        new Transformation(StoredNumbers.vector(json, "translation"), matrix),
        StoredNumbers.vector(json, "origin"),
        errors);
  }

  private static Surface.Part part(Json json, Json withSites) {
    Shape shape =
        Arrays.stream(Shape.values())
            .filter(each -> each.id().equals(json.get("shape").text()))
            .findFirst()
            .orElseThrow(() -> StoredNumbers.damaged("shape"));
    double[] values = StoredNumbers.groups(withSites, "sites", SITE_SIZE);
    List<Site> sites = new ArrayList<>();
    for (int at = 0; at < values.length; at += SITE_SIZE) {
      sites.add(
          new Site(
              StoredNumbers.vector(values, at),
              StoredNumbers.vector(values, at + 3),
              values[at + 6]));
    }
    try {
      return new Surface.Part(
          new Covariance(
              shape,
              json.get("noise").number(),
              json.get("signal").number(),
              json.get("range").number()),
          sites);
    } catch (IllegalArgumentException e) {
      throw StoredNumbers.damaged("distortion");
    }
  }

  private static double[] flat(List<Site> sites) {
    List<double[]> values = new ArrayList<>();
    for (Site site : sites) {
      values.add(site.source().toArray());
      values.add(site.target().toArray());
      values.add(new double[] {site.variance()});
    }
    return joined(values);
  }

  private static double[] joined(List<double[]> arrays) {
    return arrays.stream().flatMapToDouble(Arrays::stream).toArray();
  }
}

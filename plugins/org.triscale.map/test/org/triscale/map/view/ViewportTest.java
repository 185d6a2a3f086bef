package org.triscale.map.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.triscale.layers.support.Json;
import org.triscale.map.LayerStyle;
import org.triscale.map.MarkerShape;

class ViewportTest {
  private static final Viewport VIEW =
      new Viewport(DisplayProjection.centredOn(105, 35), 0, 0, 5000, 620, 450, 1);

  @Test
  void zoomKeepsThePlaceUnderThePointerEvenAtItsLimit() {
    Position place = VIEW.toWorld(100, 50);
    for (double factor : new double[] {0.5, 3, 1e12}) {
      Position pixel = VIEW.zoom(factor, 100, 50).toScreen(place.x(), place.y());
      assertThat(pixel.x()).isCloseTo(100, within(0.01));
      assertThat(pixel.y()).isCloseTo(50, within(0.01));
    }
  }

  @Test
  void panDragsTheMap() {
    assertThat(VIEW.pan(10, -20).toScreen(105, 35)).isEqualTo(new Position(320, 205));
  }

  @Test
  void fitShowsAllWithAMarginAndCopesWithOnePoint() {
    Viewport local = Viewport.of(DisplayProjection.local(), 620, 450);
    Viewport fitted = local.fit(new Envelope(1000, 3000, 0, 500));
    assertThat(fitted.toScreen(1000, 250).x()).isBetween(20.0, 80.0);
    assertThat(fitted.toScreen(3000, 250).x()).isBetween(540.0, 600.0);
    assertThat(local.fit(new Envelope(7, 7, 9, 9)).toScreen(7, 9))
        .isEqualTo(new Position(310, 225));
  }

  @Test
  void thereIsNoPlaceOffTheEdgeOfTheWorld() {
    assertThat(Viewport.of(DisplayProjection.world(0), 620, 450).toWorld(2, 2).exists()).isFalse();
  }

  @Test
  void viewsAndStylesSurviveJson() {
    Viewport view = VIEW.pan(3, 4);
    assertThat(Viewport.fromJson(Json.parse(view.toJson().toString()), 620, 450)).isEqualTo(view);
    LayerStyle style = new LayerStyle(0x0000FF, MarkerShape.DIAMOND, 9, false, 0.5);
    assertThat(LayerStyle.fromJson(Json.parse(style.toJson().toString()))).isEqualTo(style);
    assertThat(LayerStyle.fromJson(Json.NULL)).isEqualTo(LayerStyle.standard(0));
  }
}

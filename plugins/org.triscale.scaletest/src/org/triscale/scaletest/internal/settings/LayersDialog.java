package org.triscale.scaletest.internal.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointNames;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.LayerChoice;
import org.triscale.scaletest.internal.live.Sides;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Fonts;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/** Asks for the source layer, the target layer and the field that names the points. */
public final class LayersDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(LayersDialog.class);

  private final List<MapLayer> layers;
  private LayerChoice choice;
  private Runnable refresh = () -> {};

  /** Offers the point layers among {@code all}, with a suggestion chosen. */
  public LayersDialog(Shell parent, List<MapLayer> all, LayerChoice suggestion) {
    super(parent, WORDS.text("layersTitle"), WORDS.text("layersAction"));
    layers = LayerChoice.pointLayers(all);
    choice = suggestion;
  }

  /** What the user chose; empty if they cancelled. */
  public Optional<LayerChoice> ask() {
    return confirm() ? Optional.of(choice) : Optional.empty();
  }

  @Override
  protected void fill(Composite form) {
    Forms.sentence(form, WORDS.text("layersIntro"));
    Choice<MapLayer> source = layerChoice(form, WORDS.text("sourceLayer"));
    Label sourceFacts = facts(form);
    Choice<MapLayer> target = layerChoice(form, WORDS.text("targetLayer"));
    Label targetFacts = facts(form);
    Choice<Optional<String>> field = new Choice<>(form, WORDS.text("nameField"));
    Label agreement = facts(form);
    Forms.label(form, "");
    Forms.button(form, WORDS.text("swap"), () -> choose(choice.target(), choice.source()));
    source.onChoice(layer -> choose(layer.id(), partner(layer, choice.target(), choice.source())));
    target.onChoice(layer -> choose(partner(layer, choice.source(), choice.target()), layer.id()));
    field.onChoice(
        name -> {
          choice = new LayerChoice(choice.source(), choice.target(), name.orElse(null));
          update();
        });
    refresh =
        () -> {
          Sides sides = new Sides(layer(choice.source()), layer(choice.target()));
          source.show(sides.source());
          target.show(sides.target());
          sourceFacts.setText(Forms.literal(describe(sides.sourcePoints(), 0)));
          targetFacts.setText(
              Forms.literal(describe(sides.targetPoints(), sides.isOneLayer() ? 1 : 0)));
          field.offer(fields(sides), name -> name.orElse(WORDS.text("ownNames")));
          field.show(Optional.ofNullable(choice.nameField()));
          choice = new LayerChoice(choice.source(), choice.target(), field.value().orElse(null));
          agreement.setText(agreement(sides));
          allow(!sides.isOneLayer() || sides.sourcePoints().isTwoSided());
        };
  }

  @Override
  protected void update() {
    refresh.run();
  }

  private Choice<MapLayer> layerChoice(Composite form, String label) {
    return new Choice<MapLayer>(form, label).offer(layers, MapLayer::name);
  }

  private static Label facts(Composite form) {
    Forms.label(form, "");
    Label facts = Forms.label(form, "");
    facts.setFont(Fonts.sized(facts, 0.9, SWT.NORMAL));
    GridDataFactory.fillDefaults().hint(Forms.NARROW, SWT.DEFAULT).applyTo(facts);
    return facts;
  }

  /** The other side's layer once one is chosen: itself if two-sided, and else not the same. */
  private static String partner(MapLayer chosen, String other, String replaced) {
    if (LayerChoice.isTwoSided(chosen)) {
      return chosen.id();
    }
    return chosen.id().equals(other) ? replaced : other;
  }

  private void choose(String source, String target) {
    choice = new LayerChoice(source, target, choice.nameField());
    update();
  }

  private MapLayer layer(String id) {
    return layers.stream().filter(layer -> layer.id().equals(id)).findFirst().orElse(layers.get(0));
  }

  private static String describe(PointLayer layer, int set) {
    CoordinateSet coordinates = layer.sets().get(Math.min(set, layer.sets().size() - 1));
    return WORDS.text(
        "layerFacts",
        layer.size(),
        coordinates.crsKnown() ? coordinates.crs().label() : WORDS.text("crsUnknown"));
  }

  private static List<Optional<String>> fields(Sides sides) {
    Stream<String> names =
        Stream.of(sides.sourcePoints(), sides.targetPoints())
            .flatMap(layer -> layer.attributes().names().stream());
    return Stream.concat(Stream.of(Optional.<String>empty()), names.distinct().map(Optional::of))
        .toList();
  }

  private String agreement(Sides sides) {
    if (sides.isOneLayer()) {
      return sides.sourcePoints().isTwoSided() ? WORDS.text("bothSides") : WORDS.text("oneSide");
    }
    Pairing pairing = new Pairing(Map.of(), choice.nameField(), null);
    PointNames from = Sides.names(sides.sourcePoints(), pairing);
    PointNames to = Sides.names(sides.targetPoints(), pairing);
    if (!from.areGiven() && !to.areGiven()) {
      return WORDS.text("byRows");
    } else if (from.hasDomes() && to.hasDomes()) {
      return WORDS.text("byStation");
    }
    return WORDS.text("namesShared", from.stream().filter(name -> to.find(name) >= 0).count());
  }
}

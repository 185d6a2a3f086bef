package org.triscale.scaletest.internal.live;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Job;
import org.triscale.analysis.pairing.PairBy;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.analysis.pairing.ProposedPair;
import org.triscale.layers.PointNames;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Workspace;

/** What a user can do to the pairs of points, each as one undo step. For the UI thread. */
public final class PairEditor {
  private static final Phrases WORDS = Phrases.of(PairEditor.class);

  private final Workspace workspace;
  private final MapView map;
  private final Background background;
  private final LiveAnalysis live;
  private final JobEditor editor;

  PairEditor(
      Workspace workspace,
      MapView map,
      Background background,
      LiveAnalysis live,
      JobEditor editor) {
    this.workspace = workspace;
    this.map = map;
    this.background = background;
    this.live = live;
    this.editor = editor;
  }

  /** Says what decides the pairs; null for names, or rows where there are none. */
  public void setRule(@Nullable PairBy by) {
    editor.editJob(job -> job.withPairing(job.pairing().withBy(by)), WORDS.text("editOptions"));
  }

  /**
   * Works out the pairs that the positions suggest, and takes those that the user accepts.
   *
   * @param review shows the proposal, and returns the pairs to take; none if the user declines
   */
  public void propose(UnaryOperator<List<ProposedPair>> review) {
    Sides sides = live.sides().orElse(null);
    Job job = live.state().map(ToolState::job).orElse(null);
    if (sides == null || job == null) {
      return;
    }
    Pairing pairing = withFieldInUse(job, sides).pairing();
    background.run(
        WORDS.text("pairing"),
        progress -> {
          try {
            return pairing.propose(sides.sourcePoints(), sides.targetPoints());
          } catch (InputException e) {
            throw new InputException(Phrase.literal(WindowWords.of(e.phrase(), sides)));
          }
        },
        proposal -> {
          List<ProposedPair> accepted = review.apply(proposal);
          if (!accepted.isEmpty() && live.sides().equals(Optional.of(sides))) {
            editor.editJob(
                last -> JobEdits.withOnlyPairs(last.withPairing(pairing), accepted),
                WORDS.text("editPair"));
          }
        });
  }

  /** Whether there are two layers, whose points can be paired by hand. */
  public boolean canPair() {
    return live.sides().filter(sides -> !sides.isOneLayer()).isPresent();
  }

  /** Pairs the two selected points if they are one of each side, and else asks for clicks. */
  public void pair() {
    Sides sides = live.sides().orElse(null);
    if (sides == null) {
      return;
    }
    BitSet from = workspace.selection().rows(sides.source().id());
    BitSet to = workspace.selection().rows(sides.target().id());
    if (from.cardinality() == 1 && to.cardinality() == 1 && selectedPairs().cardinality() == 0) {
      pair(sides, from.nextSetBit(0), to.nextSetBit(0));
    } else {
      pickPairs(sides);
    }
  }

  /** Asks for one pair after another, until the user presses Escape or takes another tool. */
  private void pickPairs(Sides sides) {
    map.pickPoint(
        WORDS.text("pickSource", sides.source().name()),
        sides.source().id(),
        first ->
            map.pickPoint(
                WORDS.text("pickTarget", sides.target().name()),
                sides.target().id(),
                second -> {
                  pair(sides, first.row(), second.row());
                  pickPairs(sides);
                }));
  }

  private void pair(Sides sides, int sourceRow, int targetRow) {
    if (live.sides().equals(Optional.of(sides))) {
      editor.editJob(
          last -> {
            Job job = withFieldInUse(last, sides);
            String from = Sides.names(sides.sourcePoints(), job.pairing()).get(sourceRow);
            String to = Sides.names(sides.targetPoints(), job.pairing()).get(targetRow);
            background.announce(WORDS.text("paired", from, to));
            return JobEdits.withPair(job, from, to);
          },
          WORDS.text("editPair"));
    }
  }

  /** The pairing looks for a better name field only without manual pairs, so its find is kept. */
  private Job withFieldInUse(Job job, Sides sides) {
    Pairing pairing = job.pairing();
    PairedPoints paired = live.pairings().find(sides, pairing).orElse(null);
    if (paired == null || pairing.nameField() != null) {
      return job;
    }
    String source = paired.source().layer().names().field();
    String target = paired.target().layer().names().field();
    String found =
        !source.equals(sides.sourcePoints().names().field())
            ? source
            : target.equals(sides.targetPoints().names().field()) ? null : target;
    return job.withPairing(pairing.withNameField(found));
  }

  private BitSet selectedPairs() {
    Sides sides = live.outcome().sides();
    PairedPoints paired = live.outcome().paired();
    return sides == null || paired == null || !live.sides().equals(Optional.of(sides))
        ? new BitSet()
        : sides.selectedPairs(paired, workspace.selection());
  }

  /** The source names of the manual pairs of which either point is selected. */
  public List<String> selectedManualPairs() {
    Sides sides = live.sides().orElse(null);
    Pairing pairing = live.state().map(state -> state.job().pairing()).orElse(Pairing.BY_NAME);
    if (sides == null || pairing.manualPairs().isEmpty()) {
      return List.of();
    }
    PointNames sources = Sides.names(sides.sourcePoints(), pairing);
    PointNames targets = Sides.names(sides.targetPoints(), pairing);
    return pairing.manualPairs().entrySet().stream()
        .filter(
            pair ->
                isSelected(sides.source(), sources.find(pair.getKey()))
                    || isSelected(sides.target(), targets.find(pair.getValue())))
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean isSelected(MapLayer layer, int row) {
    return row >= 0 && workspace.selection().contains(new LayerPoint(layer.id(), row));
  }

  /** Takes back the manual pairs of the selected points. */
  public void unpair() {
    editor.editJob(
        job -> JobEdits.withoutPairs(job, selectedManualPairs()), WORDS.text("editUnpair"));
  }
}

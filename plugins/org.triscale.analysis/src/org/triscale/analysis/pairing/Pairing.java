package org.triscale.analysis.pairing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.ProposedPair.Certainty;
import org.triscale.analysis.pairing.RowMatch.Party;
import org.triscale.analysis.position.Link;
import org.triscale.analysis.position.PositionMatch;
import org.triscale.formats.Layers;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.MissingHeights;
import org.triscale.layers.Side;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * How the points of two sides are joined: by name, by code and DOMES number for stations, or by row
 * order where neither side has names. Where a file can be read in more than one way, agreement with
 * the other side decides. What cannot be paired soundly is refused with an {@link InputException}.
 *
 * @param manualPairs from a source point's name to a target point's; these come before all others
 * @param nameField the attribute that names the points, in each layer that has it
 * @param missingHeights overrides the layers' own options
 * @param by null for names, or for rows where neither side has names
 */
public record Pairing(
    Map<String, String> manualPairs,
    @Nullable String nameField,
    @Nullable MissingHeights missingHeights,
    @Nullable PairBy by) {
  /** By the layers' own names and options. */
  public static final Pairing BY_NAME = new Pairing(Map.of(), null, null);

  private static final Phrases WORDS = Phrases.of(Pairing.class);

  public Pairing {
    manualPairs = Map.copyOf(manualPairs);
  }

  /** A pairing by names, or by rows where neither side has names. */
  public Pairing(
      Map<String, String> manualPairs,
      @Nullable String nameField,
      @Nullable MissingHeights missingHeights) {
    this(manualPairs, nameField, missingHeights, null);
  }

  public Pairing withManualPairs(Map<String, String> value) {
    return new Pairing(value, nameField, missingHeights, by);
  }

  public Pairing withNameField(@Nullable String value) {
    return new Pairing(manualPairs, value, missingHeights, by);
  }

  public Pairing withMissingHeights(@Nullable MissingHeights value) {
    return new Pairing(manualPairs, nameField, value, by);
  }

  public Pairing withBy(@Nullable PairBy value) {
    return new Pairing(manualPairs, nameField, missingHeights, value);
  }

  /** Whether the names, or else the rows, decide. */
  boolean isByName() {
    return by == null || by == PairBy.NAME;
  }

  /**
   * The pairs that the positions of two layers suggest besides those made by hand, the doubtful
   * ones first. Nothing is paired yet.
   */
  public List<ProposedPair> propose(PointLayer source, PointLayer target) {
    PointLayer old = named(source);
    PointLayer fresh = named(target);
    boolean twoSided = source.isTwoSided() && source.origin().equals(target.origin());
    Party from =
        twoSided ? new Party(old, old.sets().get(0)) : party(old, Side.SOURCE, new ArrayList<>());
    Party to =
        twoSided ? new Party(old, old.sets().get(1)) : party(fresh, Side.TARGET, new ArrayList<>());
    PairBuilder.refuseObstacle(from.set, Side.SOURCE);
    PairBuilder.refuseObstacle(to.set, Side.TARGET);
    RowMatch byHand = new RowMatch(from, to, false, withBy(PairBy.HAND), new ArrayList<>());
    PositionMatch match = new PositionPairs(from, to, byHand.links()).match();
    List<ProposedPair> pairs = new ArrayList<>();
    BiConsumer<List<Link>, Certainty> add =
        (links, certainty) ->
            links.forEach(
                link ->
                    pairs.add(
                        new ProposedPair(
                            old.id(link.source()),
                            fresh.id(link.target()),
                            link.distance(),
                            certainty)));
    add.accept(match.crowded(), Certainty.CROWDED);
    add.accept(match.distant(), Certainty.DISTANT);
    add.accept(match.pairs(), Certainty.SURE);
    return pairs;
  }

  private PointLayer named(PointLayer layer) {
    return nameField != null && layer.hasField(nameField) ? layer.namedBy(nameField) : layer;
  }

  /** Reads and pairs two files, or one two-sided file where {@code target} is null. */
  public PairedPoints read(
      Path source, ReadOptions sourceOptions, @Nullable Path target, ReadOptions targetOptions) {
    return read(source, sourceOptions, target, targetOptions, Progress.NONE);
  }

  /** Reads and pairs the files, with progress that may cancel. */
  public PairedPoints read(
      Path source,
      ReadOptions sourceOptions,
      @Nullable Path target,
      ReadOptions targetOptions,
      Progress progress) {
    if (target == null) {
      return pair(
          Layers.readPoints(
              source, sourceOptions.withSecond(targetOptions), Side.SOURCE, progress));
    }
    PointLayer old = Layers.readPoints(source, sourceOptions, Side.SOURCE, progress.part(0, 0.5));
    return pair(old, Layers.readPoints(target, targetOptions, Side.TARGET, progress.part(0.5, 1)));
  }

  /** Pairs the two sets of a two-sided layer. */
  public PairedPoints pair(PointLayer layer) {
    if (!layer.isTwoSided()) {
      throw new InputException(WORDS.get("sides.one", layer.file()));
    }
    PointLayer named = nameField == null ? layer : layer.namedBy(nameField);
    return new PairBuilder(
            this,
            new Party(named, named.sets().get(0)),
            new Party(named, named.sets().get(1)),
            true,
            List.of())
        .build();
  }

  /** Pairs two layers. One layer given twice is taken as two-sided. */
  @SuppressWarnings("ReferenceEquality") // Two readings of one file are two layers.
  public PairedPoints pair(PointLayer source, PointLayer target) {
    if (source == target
        || (source.isTwoSided()
            && source.file().equals(target.file())
            && source.options().equals(target.options()))) {
      return pair(source);
    }
    refuseTwoEpochs(source, target);
    List<Notice> notices = new ArrayList<>();
    PointLayer old = EncodingSearch.readLike(source, target, Side.SOURCE, notices);
    PointLayer fresh = EncodingSearch.readLike(target, old, Side.TARGET, notices);
    if (nameField != null) {
      old = old.hasField(nameField) || !fresh.hasField(nameField) ? old.namedBy(nameField) : old;
      fresh = fresh.hasField(nameField) ? fresh.namedBy(nameField) : fresh;
    } else if (manualPairs.isEmpty() && isByName()) {
      old = NameSearch.namedLike(old, fresh, notices);
      fresh = NameSearch.namedLike(fresh, old, notices);
    }
    return new PairBuilder(
            this,
            party(old, Side.SOURCE, notices),
            party(fresh, Side.TARGET, notices),
            false,
            notices)
        .build();
  }

  private static void refuseTwoEpochs(PointLayer source, PointLayer target) {
    Double from = source.options().epoch();
    Double to = target.options().epoch();
    if (from != null && to != null && !from.equals(to)) {
      throw new InputException(WORDS.get("epochs.differ", source.name(), from, target.name(), to));
    }
  }

  /** Of two sets in one side's file, such as B, L, H beside X, Y, Z, the first that can be used. */
  private static Party party(PointLayer layer, Side side, List<Notice> notices) {
    CoordinateSet set = layer.coordinates();
    if (layer.isTwoSided()) {
      CoordinateSet other = layer.sets().get(1);
      set = !set.crsKnown() && other.crsKnown() ? other : set;
      notices.add(Notice.remark(WORDS.get("sides.two", layer.name(), side.flag("columns"))));
    }
    return new Party(layer, set);
  }
}

package org.triscale.analysis.pairing;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Side;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;

/**
 * The points that two sides have in common, in the source's order and under the source's names. All
 * coordinates are finite and all names distinct. Immutable and thread safe.
 */
public final class PairedPoints {
  private final PairedSide source;
  private final PairedSide target;
  private final double @Nullable [] covariances;
  private final List<Notice> notices;
  private final @Nullable InputException unsettledHeights;

  PairedPoints(
      PairedSide source,
      PairedSide target,
      double @Nullable [] covariances,
      List<Notice> notices,
      @Nullable InputException unsettledHeights) {
    this.unsettledHeights = unsettledHeights;
    this.source = source;
    this.target = target;
    this.covariances = covariances;
    this.notices = List.copyOf(notices);
  }

  public int size() {
    return source.x().length;
  }

  public String id(int pair) {
    return source.layer().id(source.row(pair));
  }

  /** The names, each made when it is asked for. */
  public List<String> ids() {
    return new Ids();
  }

  /**
   * The pair that has this name on the source side, or else on the target side, ignoring
   * surrounding blanks, and letter case where that is unambiguous; -1 if there is none.
   */
  public int indexOf(String name) {
    for (PairedSide side : List.of(source, target)) {
      int row = side.layer().names().find(name);
      if (row >= 0) {
        return side.pair(row);
      }
    }
    return -1;
  }

  public PairedSide source() {
    return source;
  }

  public PairedSide target() {
    return target;
  }

  public PairedSide side(Side side) {
    return side == Side.SOURCE ? source : target;
  }

  /** The pairs that lack a height on either side, in a new set. */
  public BitSet withoutHeight() {
    BitSet lacking = new BitSet();
    boolean complete = source.coordinates().isComplete() && target.coordinates().isComplete();
    for (int pair = 0; !complete && pair < size(); pair++) {
      lacking.set(pair, !source.hasHeight(pair) || !target.hasHeight(pair));
    }
    return lacking;
  }

  /**
   * Names the missing heights, if the user has not said what becomes of such points. A fit in space
   * must then be refused; one in the plane needs no heights.
   */
  public Optional<InputException> unsettledHeights() {
    return Optional.ofNullable(unsettledHeights);
  }

  /** A side's geocentric columns, with a borrowed height for each point that has none. */
  public double[][] placed(Side side) {
    return side == Side.SOURCE
        ? BorrowedHeights.place(source, target)
        : BorrowedHeights.place(target, source);
  }

  /** Only some of these pairs, such as those of one region. */
  public PairedPoints subset(int[] kept) {
    double[] own = null;
    if (covariances != null) {
      own = new double[6 * kept.length];
      for (int i = 0; i < kept.length; i++) {
        System.arraycopy(covariances, 6 * kept[i], own, 6 * i, 6);
      }
    }
    return new PairedPoints(
        source.subset(kept), target.subset(kept), own, notices, unsettledHeights);
  }

  /** These pairs with one side under another of its file's readings. */
  public PairedPoints withReading(Side side, CoordinateSet reading) {
    List<Notice> before = side(side).coordinates().notices();
    List<Notice> told = new ArrayList<>(notices);
    told.replaceAll(
        notice ->
            !before.isEmpty() && notice.equals(before.get(0)) ? reading.notices().get(0) : notice);
    return new PairedPoints(
        side == Side.SOURCE ? source.readAs(reading) : source,
        side == Side.TARGET ? target.readAs(reading) : target,
        covariances,
        told,
        unsettledHeights);
  }

  /**
   * The covariance of target minus source, which is the sum of what the two sides give: six values
   * for each pair, xx, xy, xz, yy, yz and zz, in m² along the geocentric axes. Null where neither
   * side has sigmas. The array is shared: do not change it.
   */
  public double @Nullable [] covariances() {
    return covariances;
  }

  /** All that was decided in reading both files and pairing them, and the warnings. */
  public List<Notice> notices() {
    return notices;
  }

  private final class Ids extends AbstractList<String> implements RandomAccess {
    @Override
    public String get(int pair) {
      return id(pair);
    }

    @Override
    public int size() {
      return PairedPoints.this.size();
    }
  }
}

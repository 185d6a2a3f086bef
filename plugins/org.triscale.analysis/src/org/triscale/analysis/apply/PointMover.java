package org.triscale.analysis.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.FeatureWriter;
import org.triscale.formats.Part;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Table;
import org.triscale.layers.Attributes;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.crs.Crs;

/** Transforms the parts of a list of points, such as a text file or a workbook, and writes them. */
final class PointMover implements Consumer<Part> {
  private final Apply.Request request;
  private final @Nullable PointSurvey survey;
  private final Transformer transformer;
  private final FeatureWriter out;
  private final SecondThread writing;
  private @Nullable OutputColumns columns;

  /** Without a survey, every value is written with the type that it has. */
  PointMover(
      Apply.Request request,
      @Nullable PointSurvey survey,
      Transformer transformer,
      FeatureWriter out,
      SecondThread writing) {
    this.writing = writing;
    this.request = request;
    this.survey = survey;
    this.transformer = transformer;
    this.out = out;
  }

  @Override
  public void accept(Part part) {
    if (!(part.layer() instanceof PointLayer points)) {
      return;
    }
    transformer.tally().note(points.notices());
    if (columns == null) {
      columns = begin(points, part.table());
    }
    Transformer.Moved moved = transformer.move(points);
    BitSet skipped =
        transformer
            .tally()
            .count(points, moved.distances(), row -> transformer.skips(points.coordinates(), row));
    OutputColumns arranged = columns;
    writing.start(() -> write(points, moved, skipped, arranged));
  }

  private void write(
      PointLayer points, Transformer.Moved moved, BitSet skipped, OutputColumns arranged) {
    double[][] place = moved.coordinates();
    double[][] deviations = moved.deviations().get();
    List<Attributes.Column> attributes = points.attributes().columns();
    @Nullable Object[] input = new Object[1 + attributes.size()];
    for (int row = skipped.nextClearBit(0);
        row < points.size();
        row = skipped.nextClearBit(row + 1)) {
      input[0] = points.id(row);
      for (int i = 0; i < attributes.size(); i++) {
        input[1 + i] = attributes.get(i).values().get(row);
      }
      @Nullable Object[] values = arranged.row(input);
      arranged.setPoint(values, deviations, moved.distances(), row);
      out.point(place[0][row], place[1][row], place[2][row], values);
    }
  }

  private OutputColumns begin(PointLayer points, @Nullable Table table) {
    List<Field> fields = new ArrayList<>();
    int nameWidth = survey == null ? 0 : survey.nameWidth();
    String header = points.names().field();
    fields.add(
        new Field(
            request.keepLayout() && !header.isEmpty() ? header : OutputColumns.NAME,
            Field.Type.NAME,
            Field.EXACT,
            new Field.Storage("", nameWidth, Field.EXACT)));
    if (survey == null) {
      points
          .attributes()
          .names()
          .forEach(name -> fields.add(new Field(name, Field.Type.MIXED, Field.EXACT)));
    } else {
      fields.addAll(survey.fields());
    }
    Crs crs = transformer.outputCrs();
    OutputColumns arranged =
        new OutputColumns(
            fields,
            request.keepLayout() ? List.of() : OutputColumns.deviationsOfPoints(crs),
            transformer.tally());
    CoordinateSet set = points.coordinates();
    boolean hasHeights =
        survey == null ? set.hasHeight(0) || InputPlan.heightColumn(set) >= 0 : survey.hasHeights();
    String sheet = table == null || out.holds(Capability.GEOMETRY) ? null : table.sheet();
    String name = sheet == null ? OutputColumns.layerName(request.input()) : sheet;
    out.beginLayer(
        new Schema(
            name,
            Schema.Shape.POINT,
            crs,
            hasHeights || transformer.alwaysGivesZ(),
            arranged.fields()));
    return arranged;
  }
}

package org.triscale.scaletest.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.SecondOpinion;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.Digest;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.live.Sides;
import org.triscale.scaletest.internal.live.WindowWords;

/** What the results page says under the verdict, most urgent first. */
final class PageContent {
  private static final Phrases WORDS = Phrases.of(PageContent.class);

  /** The test table's columns for the hypothesis in words, S and S_H. */
  private static final int[] SPARE_TEST_COLUMNS = {1, 3, 2};

  private PageContent() {}

  static List<PageBlock> of(Outcome.Tested tested, Remedies remedies) {
    Analysis analysis = tested.analysis();
    Digest digest = tested.digest();
    List<PageBlock> blocks = new ArrayList<>();
    blocks.add(new TextBlock(TextBlock.Kind.PLAIN, inputs(tested)));
    if (analysis.opinion().state() == SecondOpinion.State.CANCELLED) {
      Remedy again = new Remedy(WORDS.text("confirmAgain"), remedies.live()::retry);
      blocks.add(new TextBlock(TextBlock.Kind.WARNING, WORDS.text("unconfirmed"), List.of(again)));
    }
    // Warnings about the verdict come before those from reading the files.
    analysis.warnings().stream()
        .sorted(Comparator.comparing(analysis.paired().notices()::contains))
        .forEach(each -> blocks.add(advice(TextBlock.Kind.WARNING, each.text(), remedies)));
    if (analysis.result().verdict().isPresent()) {
      blocks.add(new TableBlock(digest.tests(), SPARE_TEST_COLUMNS));
      blocks.add(new ScalePlot(analysis));
    }
    digest.confirmation().forEach(table -> blocks.add(new TableBlock(table)));
    digest.correlation().ifPresent(plot -> blocks.add(new CorrelationBlock(plot)));
    digest.tables().forEach(table -> blocks.add(new TableBlock(table)));
    section(blocks, WORDS.text("findings"), digest.findings(), remedies);
    section(blocks, WORDS.text("remarks"), analysis.remarks(), remedies);
    return blocks;
  }

  private static String inputs(Outcome.Tested tested) {
    Sides sides = tested.sides();
    String layers =
        sides.source().name() + (sides.isOneLayer() ? "" : " → " + sides.target().name());
    String inputs =
        WORDS.text(
            "inputs",
            Stream.concat(Stream.of(layers), tested.digest().counts().stream()).toArray());
    return tested.analysis().isPending() ? WORDS.text("pending", inputs) : inputs;
  }

  private static void section(
      List<PageBlock> blocks, String title, List<Phrase> sentences, Remedies remedies) {
    if (!sentences.isEmpty()) {
      blocks.add(new TextBlock(TextBlock.Kind.HEADING, title));
      sentences.forEach(each -> blocks.add(advice(TextBlock.Kind.PLAIN, each, remedies)));
    }
  }

  private static PageBlock advice(TextBlock.Kind kind, Phrase text, Remedies remedies) {
    return new TextBlock(kind, WindowWords.of(text.withoutCures()), remedies.of(text.cures()));
  }
}

package org.triscale.analysis.apply;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.Layers;
import org.triscale.formats.rewrite.ListRewriter;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.text.TextFormat;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** Transforms several files into one folder. A file that is refused spoils no other. */
public final class Batch {
  private static final Phrases WORDS = Phrases.of(Batch.class);
  private static final Pattern SHAPEFILE_PART =
      Pattern.compile("\\.(shx|dbf|prj|cpg|qix|sbn|sbx|qpj|qmd|shp\\.xml)$");

  /**
   * What became of one file.
   *
   * @param outcome null if the file was refused
   * @param line a sentence that names the file, and says what was written or why nothing was
   */
  public record Entry(Apply.Request request, Apply.@Nullable Outcome outcome, Phrase line) {
    /** The file's remarks and warnings, each of which names it. */
    public List<Notice> notices() {
      String name = String.valueOf(request.input().getFileName());
      List<Notice> all = new ArrayList<>();
      for (Notice notice : outcome == null ? List.<Notice>of() : outcome.notices()) {
        boolean named = notice.text().in(Locale.ENGLISH).contains(name);
        all.add(
            named
                ? notice
                : new Notice(
                    notice.code(), WORDS.get("batch.done", request.input(), notice.text())));
      }
      return all;
    }
  }

  private Batch() {}

  /** The files without the other parts of any Shapefile among them, which a wildcard lists too. */
  public static List<Path> withoutShapefileParts(List<Path> files) {
    List<String> names =
        files.stream().map(file -> file.toString().toLowerCase(Locale.ROOT)).toList();
    List<Path> whole = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Matcher part = SHAPEFILE_PART.matcher(names.get(i));
      if (!part.find() || !names.contains(part.replaceFirst(".shp"))) {
        whole.add(files.get(i));
      }
    }
    return whole;
  }

  /**
   * The file in a folder for an input's output: it has the input's name, and its format if that can
   * be written.
   *
   * @param ending the ending of another format, with its dot; null for the input's own
   */
  public static Path outputFor(
      Path input, Path folder, @Nullable String ending, boolean keepLayout) {
    Path same = folder.resolve(String.valueOf(input.getFileName()));
    String stem = OutputColumns.layerName(input);
    if (ending != null) {
      return folder.resolve(stem + ending);
    }
    try {
      if (keepLayout && ListRewriter.canRewrite(input, same)) {
        return same;
      }
      Format format = Layers.format(input);
      List<String> own = format.outputEndings();
      if (new FileHead(same, "").hasEnding(own) || isCass(input, format)) {
        return same;
      }
      return folder.resolve(stem + (own.isEmpty() ? ".csv" : own.get(0)));
    } catch (InputException unreadable) {
      // The file is refused, in the same words, when its turn comes.
      return same;
    }
  }

  private static boolean isCass(Path input, Format format) {
    return format instanceof TextFormat
        && Layers.preview(input, ReadOptions.NONE).format().equals("CASS");
  }

  /**
   * Runs each request in turn, and makes the outputs' folder if it is missing.
   *
   * @param done is told of each file as soon as it is finished
   * @throws CancellationException once {@code progress} is cancelled; finished files stay
   */
  public static List<Entry> run(
      Solution solution, List<Apply.Request> requests, Progress progress, Consumer<Entry> done) {
    List<Path> inputs = requests.stream().map(Apply.Request::input).toList();
    Map<String, Path> written = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (Apply.Request request : requests) {
      double from = (double) entries.size() / requests.size();
      Entry entry;
      try {
        // Windows and macOS do not tell names apart by their letter case.
        String name = request.output().toString().toLowerCase(Locale.ROOT);
        if (written.containsKey(name)) {
          throw new InputException(
              WORDS.get("batch.sameName", request.output(), written.get(name)));
        }
        AtomicFile.refuseInput(request.output(), inputs);
        makeFolder(request.output().toAbsolutePath().getParent());
        Apply.Outcome outcome =
            Apply.run(solution, request, progress.part(from, from + 1.0 / requests.size()));
        written.put(name, request.input());
        entry =
            new Entry(
                request, outcome, WORDS.get("batch.done", request.input(), outcome.summary()));
      } catch (InputException e) {
        boolean named = e.getMessage().startsWith(request.input().toString());
        Phrase reason = named ? e.phrase() : WORDS.get("batch.done", request.input(), e.phrase());
        entry = new Entry(request, null, WORDS.get("batch.refused", reason));
      }
      entries.add(entry);
      done.accept(entry);
    }
    return entries;
  }

  private static void makeFolder(@Nullable Path folder) {
    try {
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw InputException.unwritable(Objects.requireNonNull(folder), e);
    }
  }

  /** Says how many of the files were transformed. */
  public static Phrase summary(List<Entry> entries) {
    long refused = entries.stream().filter(entry -> entry.outcome() == null).count();
    return refused == 0
        ? WORDS.get("batch.all", entries.size())
        : WORDS.get("batch.some", refused, entries.size());
  }
}

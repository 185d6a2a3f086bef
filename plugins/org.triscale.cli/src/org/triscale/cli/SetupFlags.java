package org.triscale.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.Options;
import org.triscale.analysis.Region;
import org.triscale.analysis.Setup;
import org.triscale.analysis.Use;
import org.triscale.analysis.option.Option;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.Role;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * The flags that say how to run the test. Each overrides the default, or a project's own choice.
 */
final class SetupFlags {
  private static final Phrases WORDS = Phrases.of(SetupFlags.class);

  static final Flag MODEL = Flag.of(Options.MODEL);
  private static final Flag CHECK = new Flag("--check", "ID,...");
  private static final Flag EXCLUDE = new Flag("--exclude", "ID,...");
  private static final Flag HORIZONTAL_ONLY = new Flag("--horizontal-only", "ID,...");
  private static final Flag VERTICAL_ONLY = new Flag("--vertical-only", "ID,...");
  private static final Flag REGIONS = new Flag("--regions", "FILE");

  static final List<Flag> ALL = all();

  private SetupFlags() {}

  private static List<Flag> all() {
    List<Flag> flags = new ArrayList<>();
    for (Option<?> option : Options.ALL) {
      flags.add(Flag.of(option));
    }
    flags.addAll(List.of(CHECK, EXCLUDE, HORIZONTAL_ONLY, VERTICAL_ONLY, REGIONS));
    return List.copyOf(flags);
  }

  /** Applies the flags that need no points, so that a slip shows before a large file is read. */
  static Setup withOptions(Setup base, Arguments arguments) {
    if (arguments.has(Flag.of(Options.SIGMA)) && arguments.has(Flag.of(Options.EQUAL_WEIGHTS))) {
      throw new InputException(
          WORDS.get("argument.both", Options.SIGMA.flag(), Options.EQUAL_WEIGHTS.flag()));
    }
    Options options = base.options();
    for (Option<?> option : Options.ALL) {
      Flag flag = Flag.of(option);
      Options before = options;
      if (arguments.has(flag)) {
        options =
            flag.takesValue()
                ? arguments.get(flag, text -> before.withText(option, text), before)
                : before.withText(option, "");
      }
    }
    Path regions = arguments.get(REGIONS, Arguments::path);
    return base.withOptions(options)
        .withRegions(regions == null ? base.regions() : Region.read(regions));
  }

  /** Applies the flags that name points. A name that no point has is refused. */
  static Setup withRoles(Setup base, Arguments arguments, PairedPoints paired) {
    List<String> check = names(CHECK, arguments, paired);
    List<String> excluded = names(EXCLUDE, arguments, paired);
    Setup setup = base.withRole(check, Role.CHECK).withRole(excluded, Role.EXCLUDED);
    for (String name : check) {
      if (setup.role(name) != Role.CHECK) {
        throw new InputException(WORDS.get("point.both", name));
      }
    }
    List<String> horizontal = names(HORIZONTAL_ONLY, arguments, paired);
    setup =
        setup
            .withUse(horizontal, Use.HORIZONTAL)
            .withUse(names(VERTICAL_ONLY, arguments, paired), Use.VERTICAL);
    for (String name : horizontal) {
      if (setup.use(name) != Use.HORIZONTAL) {
        throw new InputException(WORDS.get("point.bothUses", name));
      }
    }
    return setup;
  }

  private static List<String> names(Flag flag, Arguments arguments, PairedPoints paired) {
    List<String> names = new ArrayList<>();
    for (String list : arguments.all(flag)) {
      // A name with a comma in it can be given on its own.
      for (String name : paired.indexOf(list) >= 0 ? new String[] {list} : list.split(",")) {
        int point = paired.indexOf(name);
        if (point >= 0) {
          names.add(paired.id(point));
        } else if (isUnmatched(name, paired)) {
          // It is out of the test already, which is all that --exclude asks.
          if (flag.equals(CHECK)) {
            throw new InputException(WORDS.get("point.unmatched", flag.name(), name));
          }
        } else if (!name.isBlank()) {
          throw new InputException(WORDS.get("point.unknown", flag.name(), name, paired.id(0)));
        }
      }
    }
    return names;
  }

  private static boolean isUnmatched(String name, PairedPoints paired) {
    return paired.source().layer().names().find(name) >= 0
        || paired.target().layer().names().find(name) >= 0;
  }
}

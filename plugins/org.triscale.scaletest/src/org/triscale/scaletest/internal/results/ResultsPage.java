package org.triscale.scaletest.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ScrollBar;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Forms;

/**
 * A scrolling column of blocks on one canvas. A new result only repaints it, so the page neither
 * flickers nor loses its place while the user tries one setting after another.
 */
final class ResultsPage {
  private static final Phrases WORDS = Phrases.of(ResultsPage.class);
  private static final int MARGIN = 8;
  private static final int SPACING = 8;
  private static final int STEP = 24;

  private record Placed(PageBlock block, int top, int height) {}

  private final Canvas canvas;
  private final Look look;
  private final PageButtons buttons;
  private final Consumer<String> copier;
  private List<PageBlock> blocks = List.of();
  private List<Placed> placed = List.of();
  private int linkWidth;
  private int linkHeight;

  /** A page that hands what the user copies to {@code copier}. */
  ResultsPage(Composite parent, Consumer<String> copier) {
    this.copier = copier;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
    look = new Look(canvas);
    buttons = new PageButtons(canvas, look.body);
    canvas.setBackground(Look.PAPER);
    canvas.setScrollbarsMode(SWT.NONE);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> layout());
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    canvas.addListener(SWT.MouseMove, this::point);
    canvas.addListener(SWT.MouseUp, this::click);
    for (ScrollBar bar : List.of(canvas.getVerticalBar(), canvas.getHorizontalBar())) {
      bar.setIncrement(STEP);
      bar.addListener(SWT.Selection, event -> scrolled());
    }
    Menu menu = new Menu(canvas);
    menu.addListener(SWT.Show, event -> fill(menu));
    canvas.setMenu(menu);
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = text()));
  }

  Control control() {
    return canvas;
  }

  void show(List<PageBlock> content) {
    blocks = List.copyOf(content);

    layout();
  }

  private String text() {
    return blocks.stream().map(PageBlock::text).collect(Collectors.joining("\n"));
  }

  private void layout() {
    Rectangle area = canvas.getClientArea();
    int room = Math.max(120, area.width - 2 * MARGIN);
    List<Placed> column = new ArrayList<>();
    int top = MARGIN / 2;
    int widest = 0;
    buttons.clear();
    GC gc = new GC(canvas);
    try {
      linkWidth = look.linkWidth(gc);
      linkHeight = look.size(gc, look.body, WORDS.text("copy")).y;
      for (PageBlock block : blocks) {
        Point size = block.layout(gc, look, room);
        column.add(new Placed(block, top, size.y));
        top += size.y;
        top += buttons.add(block.remedies(), new Point(MARGIN, top), room) + SPACING;
        widest = Math.max(widest, size.x);
      }
    } finally {
      gc.dispose();
    }
    placed = column;
    fit(canvas.getVerticalBar(), top, area.height);
    fit(canvas.getHorizontalBar(), widest + 2 * MARGIN, area.width);
    canvas.getHorizontalBar().setVisible(widest > room);
    canvas.getVerticalBar().setVisible(top > area.height);
    scrolled();
  }

  private void scrolled() {
    buttons.place(canvas.getHorizontalBar().getSelection(), canvas.getVerticalBar().getSelection());
    canvas.redraw();
  }

  private static void fit(ScrollBar bar, int content, int window) {
    int thumb = Math.max(1, Math.min(content, window));
    bar.setValues(Math.min(bar.getSelection(), content - thumb), 0, content, thumb, STEP, thumb);
  }

  private void paint(GC gc) {
    int x = MARGIN - canvas.getHorizontalBar().getSelection();
    for (Placed each : placed) {
      int y = each.top() - canvas.getVerticalBar().getSelection();
      if (y + each.height() >= 0 && y < canvas.getClientArea().height) {
        each.block().paint(gc, look, x, y);
      }
    }
  }

  private Optional<PageBlock> linkAt(Event event) {
    int fromRight =
        canvas.getClientArea().width - MARGIN - event.x - canvas.getHorizontalBar().getSelection();
    int y = event.y + canvas.getVerticalBar().getSelection();
    return placed.stream()
        .filter(each -> fromRight >= 0 && fromRight < linkWidth)
        .filter(each -> y >= each.top() && y < each.top() + linkHeight)
        .map(Placed::block)
        .filter(PageBlock::isCopyable)
        .findFirst();
  }

  private void point(Event event) {
    canvas.setCursor(
        linkAt(event).isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
  }

  private void click(Event event) {
    if (event.button == 1) {
      linkAt(event).ifPresent(block -> copier.accept(block.text()));
    }
  }

  private void fill(Menu menu) {
    List.of(menu.getItems()).forEach(MenuItem::dispose);
    for (PageBlock block : blocks) {
      if (block.isCopyable()) {
        String title = Forms.literal(block.text().lines().findFirst().orElse(""));
        Forms.item(menu, WORDS.text("copyBlock", title), () -> copier.accept(block.text()));
      }
    }
    Forms.item(menu, WORDS.text("copyAll"), () -> copier.accept(text()))
        .setEnabled(!blocks.isEmpty());
  }

  private void key(Event event) {
    if (Forms.isShortcut(event, 'c')) {
      copier.accept(text());
      return;
    }
    ScrollBar bar =
        event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT
            ? canvas.getHorizontalBar()
            : canvas.getVerticalBar();
    int move =
        switch (event.keyCode) {
          case SWT.ARROW_UP, SWT.ARROW_LEFT -> -STEP;
          case SWT.ARROW_DOWN, SWT.ARROW_RIGHT -> STEP;
          case SWT.PAGE_UP -> -bar.getThumb();
          case SWT.PAGE_DOWN -> bar.getThumb();
          case SWT.HOME -> -bar.getMaximum();
          case SWT.END -> bar.getMaximum();
          default -> 0;
        };
    bar.setSelection(Math.max(0, bar.getSelection() + move));
    scrolled();
  }
}

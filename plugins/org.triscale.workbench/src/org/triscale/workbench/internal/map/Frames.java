package org.triscale.workbench.internal.map;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.triscale.map.view.Scene;
import org.triscale.map.view.Viewport;

/**
 * Has the map drawn off the UI thread and paints the latest frame. One frame is in the making at a
 * time, and whatever changes meanwhile goes into the next, so a heavy map never blocks the window.
 */
final class Frames {
  /** Blue, green, red and a spare byte: what Cairo and Windows take without converting. */
  private static final PaletteData NATIVE = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private final Canvas canvas;
  private final Display display;
  private final Camera camera;
  private final ExecutorService painter = Executors.newSingleThreadExecutor();
  private @Nullable Image image;
  private @Nullable Request shown;
  private boolean busy;
  private boolean failed;
  private int count;

  /** In percent. SWT tells what the screen needs only by asking an image for it. */
  private volatile int zoom = 100;

  private record Request(Scene scene, Viewport view) {}

  Frames(Canvas canvas, Camera camera) {
    this.canvas = canvas;
    this.camera = camera;
    display = canvas.getDisplay();
    canvas.addListener(
        SWT.Dispose,
        event -> {
          painter.shutdown();
          replace(null);
        });
  }

  /** Draws the map again if it has changed, once the present event is over. */
  void refresh() {
    if (!busy) {
      busy = true;
      display.asyncExec(this::start);
    }
  }

  boolean isIdle() {
    return !busy;
  }

  int count() {
    return count;
  }

  /** Whether the last frame could not be drawn. */
  boolean hasFailed() {
    return failed;
  }

  private void start() {
    busy = false;
    if (canvas.isDisposed()) {
      return;
    }
    Request request = new Request(camera.scene(), camera.view().withDeviceScale(zoom / 100.0));
    List<Runnable> awaiting = camera.takeAwaiting();
    if (request.equals(shown)) {
      awaiting.forEach(display::asyncExec);
    } else {
      busy = true;
      CompletableFuture.supplyAsync(() -> draw(request), painter)
          .whenComplete(
              (frame, fault) -> {
                if (fault != null) {
                  ILog.of(Frames.class).error("Cannot draw the map", fault);
                }
                display.asyncExec(() -> finish(request, frame, awaiting));
              });
    }
  }

  /** SWT converts each pixel of a new image, so that too is kept off the UI thread. */
  private Image draw(Request request) {
    ImageData pixels = toSwt(camera.renderer().render(request.scene(), request.view()));
    return new Image(display, provider(request.view(), pixels));
  }

  private void finish(Request request, @Nullable Image frame, List<Runnable> awaiting) {
    replace(frame);
    if (canvas.isDisposed()) {
      replace(null);
    } else {
      shown = request;
      count++;
      // The next frame is drawn while this one goes to the screen.
      start();
      failed = frame == null;
      canvas.redraw();
      canvas.update();
      awaiting.forEach(display::asyncExec);
    }
  }

  private ImageDataProvider provider(Viewport view, ImageData pixels) {
    return wanted -> {
      if (wanted > zoom) {
        zoom = wanted;
        display.asyncExec(this::refresh);
      }
      return wanted == Math.round(100 * view.deviceScale())
          ? pixels
          : pixels.scaledTo(view.width() * wanted / 100, view.height() * wanted / 100);
    };
  }

  private void replace(@Nullable Image next) {
    if (image != null) {
      image.dispose();
    }
    image = next;
  }

  void paint(GC gc) {
    if (image != null) {
      gc.drawImage(image, 0, 0);
    }
  }

  static ImageData toSwt(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(pixels);
    return new ImageData(image.getWidth(), image.getHeight(), 32, NATIVE, 4, bytes.array());
  }
}

package io.cornu.tables;

import io.cornu.tables.image.ImageFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** All of Cornu's tables in one file. Immutable. */
public final class Firmware {
  private final List<TableImage> images;
  private final List<PathImage> pathImages;

  private Firmware(ImageFinder found) {
    images = found.images().stream().map(TableImage::new).toList();
    pathImages = found.pathTables().stream().map(PathImage::of).toList();
  }

  /**
   * Reads any file that {@link TableImage#read} does.
   *
   * @throws TableFormatException if it holds no table of Cornu's, or a broken one
   */
  public static Firmware read(Path file) throws IOException {
    return new Firmware(TableFormatException.reading(file, ImageFinder::new));
  }

  /** Each distinct image of the core's tables, in file order. */
  public List<TableImage> images() {
    return images;
  }

  /** Each distinct path table, in file order. */
  public List<PathImage> pathImages() {
    return pathImages;
  }

  /** The reports on every image, and then on every path table. */
  public List<TableReport> check() {
    return Stream.concat(
            images.stream().map(TableImage::check), pathImages.stream().map(PathImage::check))
        .flatMap(List::stream)
        .toList();
  }
}

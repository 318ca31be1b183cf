package io.cornu.tables;

import io.cornu.tables.image.ImageFinder;
import io.cornu.tables.waveguide.TableKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** All of Cornu's tables in one file. Immutable. */
public final class Firmware {
  private final List<TableImage> images;
  private final List<PathImage> pathImages;
  private final List<RayImage> rayImages;

  private Firmware(ImageFinder found) {
    images = found.images().stream().map(TableImage::new).toList();
    pathImages = found.tables(TableKind.PATH).stream().map(PathImage::of).toList();
    rayImages = found.tables(TableKind.RAYS).stream().map(RayImage::of).toList();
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

  /** Each distinct ray table, in file order. */
  public List<RayImage> rayImages() {
    return rayImages;
  }

  /** The reports on every image, then on every path table, and then on every ray table. */
  public List<TableReport> check() {
    return Stream.concat(
            images.stream().map(TableImage::check),
            Stream.concat(pathImages.stream(), rayImages.stream()).map(GuideImage::check))
        .flatMap(List::stream)
        .toList();
  }
}

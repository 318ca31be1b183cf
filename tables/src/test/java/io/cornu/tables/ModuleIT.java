package io.cornu.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The jar as a named module. */
class ModuleIT {
  @Test
  void itExportsOnlyItsFaceAndRunsOnTheModulePath() throws Exception {
    Path[] jars =
        Stream.concat(
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator)),
                Arrays.stream(new File("target").listFiles()).map(File::getPath))
            .filter(
                name ->
                    name.matches(
                        ".*[/\\\\](cornu-\\w+|asm|fastcsv|jelf|hipparchus-core)-[\\d.]+\\.jar"))
            .map(Path::of)
            .toArray(Path[]::new);
    ModuleLayer layer =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(
                ModuleLayer.boot()
                    .configuration()
                    .resolve(ModuleFinder.of(jars), ModuleFinder.of(), Set.of("io.cornu.tables")),
                ClassLoader.getPlatformClassLoader());
    Module tables = layer.findModule("io.cornu.tables").orElseThrow();
    assertThat(tables.getDescriptor().exports())
        .extracting(Object::toString)
        .containsExactly("io.cornu.tables");

    Class<?> image = Class.forName(tables, TableImage.class.getName());
    Class<?> vectors = Class.forName(tables, DeviceVectors.class.getName());
    StringBuilder csv = new StringBuilder();
    vectors
        .getMethod("write", Appendable.class, long.class, int.class)
        .invoke(
            vectors.getConstructor(image).newInstance(image.getMethod("standard").invoke(null)),
            csv,
            1,
            10);
    assertThat(csv).contains("\nstrip,");
  }
}

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cornu</groupId>
    <artifactId>cornu-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cornu-core</artifactId>
  <name>Cornu core</name>
  <description>What goes on the device: integers only, CLDC's class library only</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <!-- Newer JDKs warn that release 8 is old, which is the point of it. -->
    <lint.options>-Xlint:all,-options</lint.options>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>io.cornu.core</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cornu</groupId>
    <artifactId>cornu-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>cornu-core</artifactId>
  <name>Cornu core</name>
  <description>What goes on the device: integers only, CLDC's class library only</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <!-- Newer JDKs warn that release 8 is old, which is the point of it. -->
    <lint.options>-Xlint:all,-options</lint.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>${asm.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.guardsquare</groupId>
      <artifactId>proguard-base</artifactId>
      <version>${proguard.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.microemu</groupId>
      <artifactId>cldcapi11</artifactId>
      <version>${microemu.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.microemu</groupId>
      <artifactId>midpapi20</artifactId>
      <version>${microemu.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.microemu</groupId>
      <artifactId>microemulator</artifactId>
      <version>${microemu.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <excludes>
                <exclude>io/cornu/conformance/**</exclude>
              </excludes>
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
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>cldc</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="jar" value="${project.build.finalName}"/>
                <!-- The classes that are taken flattened. -->
                <property name="hot" value="**/Screen.class,**/FormulaRays.class,**/TableRays.class,**/StateCodec.class,**/Tables.class,**/CrcTable.class,**/Angles.class,**/Decibels.class,**/Fresnel.class"/>
                <macrodef name="proguard">
                  <attribute name="rules"/>
                  <attribute name="files"/>
                  <attribute name="inlinebytes" default="8"/>
                  <sequential>
                    <java classname="proguard.ProGuard" classpathref="maven.test.classpath" fork="true"
                        failonerror="true" dir="${project.build.directory}">
                      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseParallelGC"/>
                      <sysproperty key="maximum.inlined.code.length" value="@{inlinebytes}"/>
                      <arg value="@{files}"/>
                      <arg value="-libraryjars &quot;${org.microemu:cldcapi11:jar}&quot;"/>
                      <arg value="-include ../src/main/proguard/@{rules}.pro"/>
                    </java>
                  </sequential>
                </macrodef>
                <macrodef name="pack">
                  <attribute name="classifier"/>
                  <sequential>
                    <!-- A fixed order and local time give the same bytes everywhere. -->
                    <zip destfile="${project.build.directory}/${jar}-@{classifier}.jar" level="9"
                        filesonly="true" modificationtime="2026-12-21T12:00:00">
                      <sort>
                        <fileset dir="${project.build.directory}/@{classifier}"/>
                      </sort>
                    </zip>
                    <attachartifact file="${project.build.directory}/${jar}-@{classifier}.jar"
                        classifier="@{classifier}"/>
                  </sequential>
                </macrodef>
                <delete dir="${project.build.directory}" includeemptydirs="true"
                    includes="flat/,mixed/,cldc/,conformance/,*-cldc.jar,*-conformance.jar"/>
                <proguard rules="flatten" inlinebytes="2000"
                    files="-injars classes(!io/cornu/conformance/**) -outjars flat"/>
                <copy todir="${project.build.directory}/mixed">
                  <fileset dir="${project.build.directory}/flat" includes="${hot}"/>
                </copy>
                <copy todir="${project.build.directory}/mixed">
                  <fileset dir="${project.build.outputDirectory}" excludes="${hot},io/cornu/conformance/"/>
                </copy>
                <proguard rules="cldc" inlinebytes="16" files="-injars mixed -outjars cldc"/>
                <proguard rules="conformance"
                    files="-injars classes(io/cornu/conformance/**) -outjars conformance -libraryjars cldc"/>
                <pack classifier="cldc"/>
                <pack classifier="conformance"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>io.cornu.conformance</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <excludedClasses>io.cornu.conformance.*</excludedClasses>
              <!-- These look at the class files and the VM, which mutation changes. -->
              <excludedTestClasses>io.cornu.guard.*</excludedTestClasses>
              <threads>2</threads>
              <timeoutConstant>1500</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
              <mutationThreshold>90</mutationThreshold>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

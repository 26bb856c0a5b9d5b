<?xml version="1.0" encoding="UTF-8"?>
<!-- SpotBugs over every bundle and test at once, which takes a quarter of the time of one run for each. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perdure</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>analysis</artifactId>
  <packaging>pom</packaging>

  <properties>
    <spotbugs.skip>false</spotbugs.skip>
  </properties>

  <!-- In a parallel build it follows the workbench's tests, and runs beside the longer tests of the whole product. All is compiled by then. -->
  <dependencies>
    <dependency><groupId>org.perdure</groupId><artifactId>org.perdure.ui.tests</artifactId><version>${project.version}</version><type>pom</type></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${spotbugs.skip}</skip>
              <target>
                <pathconvert property="classes" pathsep="${line.separator}">
                  <dirset dir="${perdure.root}" includes="bundles/*/target/classes,tests/*/target/classes"/>
                </pathconvert>
                <echo file="${project.build.directory}/classes.txt" message="${classes}"/>
                <pathconvert property="libraries">
                  <fileset dir="${perdure.root}/releng/org.perdure.product/target/repository/plugins" excludes="org.perdure.*"/>
                </pathconvert>
                <java classname="edu.umd.cs.findbugs.FindBugs2" classpathref="maven.plugin.classpath" fork="true" failonerror="true"
                    output="${project.build.directory}/bugs.txt" logError="true">
                  <jvmarg line="-XX:+UseParallelGC -XX:TieredStopAtLevel=1"/>
                  <jvmarg value="-Dslf4j.internal.verbosity=ERROR"/>
                  <arg line="-medium -effort:default -exclude"/>
                  <arg file="${perdure.root}/releng/parent/spotbugs-exclusions.xml"/>
                  <arg value="-auxclasspath"/>
                  <arg value="${libraries}"/>
                  <arg value="-analyzeFromFile"/>
                  <arg file="${project.build.directory}/classes.txt"/>
                </java>
                <loadfile property="bugs" srcFile="${project.build.directory}/bugs.txt" quiet="true"/>
                <fail if="bugs" message="SpotBugs found:${line.separator}${bugs}"/>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>com.github.spotbugs</groupId>
            <artifactId>spotbugs</artifactId>
            <version>4.10.5</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>

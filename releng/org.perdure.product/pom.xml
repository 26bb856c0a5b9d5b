<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perdure</groupId>
    <artifactId>perdure</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.perdure.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Java checks the signatures of these two jars at every start, though it would accept any signer, and keeps
             signed classes out of the class data archive. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <macrodef name="unsign">
                  <attribute name="product"/>
                  <attribute name="bundle"/>
                  <sequential>
                    <local name="jar"/>
                    <pathconvert property="jar">
                      <fileset dir="${project.build.directory}/products/org.perdure.@{product}" includes="**/plugins/@{bundle}_*.jar"/>
                    </pathconvert>
                    <zip destfile="${jar}.unsigned">
                      <zipfileset src="${jar}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
                    </zip>
                    <move file="${jar}.unsigned" tofile="${jar}"/>
                  </sequential>
                </macrodef>
                <unsign product="headless" bundle="org.eclipse.equinox.launcher"/>
                <unsign product="headless" bundle="org.eclipse.osgi"/>
                <unsign product="workbench" bundle="org.eclipse.equinox.launcher"/>
                <unsign product="workbench" bundle="org.eclipse.osgi"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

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

  <properties>
    <swt.version>3.129.0</swt.version>
    <workbench>${project.build.directory}/products/org.perdure.workbench/linux/gtk/x86_64</workbench>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- It must serve as a target platform on its own, with no network. -->
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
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
        <!-- Only SWT differs between systems. One product with all its fragments is built far more quickly than one for each. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${workbench}/plugins</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.aarch64</artifactId><version>${swt.version}</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.win32.win32.x86_64</artifactId><version>${swt.version}</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.cocoa.macosx.x86_64</artifactId><version>${swt.version}</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.cocoa.macosx.aarch64</artifactId><version>${swt.version}</version></artifactItem>
              </artifactItems>
            </configuration>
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
                <macrodef name="list">
                  <attribute name="system"/>
                  <sequential>
                    <echo file="${workbench}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info" append="true"
                        message="org.eclipse.swt.@{system},${swt.version},plugins/org.eclipse.swt.@{system}-${swt.version}.jar,4,false${line.separator}"/>
                  </sequential>
                </macrodef>
                <list system="gtk.linux.aarch64"/>
                <list system="win32.win32.x86_64"/>
                <list system="cocoa.macosx.x86_64"/>
                <list system="cocoa.macosx.aarch64"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>verify</id>
      <build>
        <plugins>
          <plugin>
            <!-- A plug-in that was written for the released interface must still compile, and still run. -->
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.23.1</version>
            <executions>
              <execution><phase>package</phase><goals><goal>cmp</goal></goals></execution>
            </executions>
            <configuration>
              <oldVersions>
                <configurationFile><path>${perdure.root}/releng/api/released.jar</path></configurationFile>
              </oldVersions>
              <newVersions>
                <configurationFile><path>${perdure.root}/bundles/org.perdure.api/target/org.perdure.api-${project.version}.jar</path></configurationFile>
                <configurationFile><path>${perdure.root}/bundles/org.perdure.contract/target/org.perdure.contract-${project.version}.jar</path></configurationFile>
                <configurationFile><path>${perdure.root}/bundles/org.perdure.damage/target/org.perdure.damage-${project.version}.jar</path></configurationFile>
                <configurationFile><path>${perdure.root}/bundles/org.perdure.fe/target/org.perdure.fe-${project.version}.jar</path></configurationFile>
                <configurationFile><path>${perdure.root}/bundles/org.perdure.fracture/target/org.perdure.fracture-${project.version}.jar</path></configurationFile>
                <configurationFile><path>${perdure.root}/bundles/org.perdure.loads/target/org.perdure.loads-${project.version}.jar</path></configurationFile>
                <configurationFile><path>${perdure.root}/bundles/org.perdure.numerics/target/org.perdure.numerics-${project.version}.jar</path></configurationFile>
              </newVersions>
              <parameter>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <ignoreMissingClasses>true</ignoreMissingClasses>
                <onlyModified>true</onlyModified>
                <!-- New since the record, in interfaces that only the platform implements. -->
                <excludes>
                  <exclude>org.perdure.api.Batch#inspected(int,int,double,double,boolean)</exclude>
                  <exclude>org.perdure.api.Batch#warn(int,org.perdure.api.Diagnostic)</exclude>
                  <exclude>org.perdure.api.Inputs#disregard(org.perdure.api.Input,java.lang.String)</exclude>
                  <exclude>org.perdure.api.Inputs#leaveToOthers(org.perdure.api.Input)</exclude>
                  <exclude>org.perdure.api.Inputs#nominal(org.perdure.api.Input)</exclude>
                  <exclude>org.perdure.api.Inputs#warn(org.perdure.api.Diagnostic)</exclude>
                  <exclude>org.perdure.fe.ResultSink#warn(org.perdure.api.Diagnostic)</exclude>
                  <!-- No part of the interface. -->
                  <exclude>org.perdure.fe.internal</exclude>
                </excludes>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

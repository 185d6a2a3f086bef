<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triscale</groupId>
    <artifactId>org.triscale.parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.triscale.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <properties>
    <products>${project.build.directory}/products/triscale</products>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <products>
            <product>
              <id>triscale</id>
              <rootFolder>triscale</rootFolder>
            </product>
          </products>
          <!-- GNU tar complains of that header once for every file. -->
          <storeCreationTime>false</storeCreationTime>
          <formats>
            <linux>tar.gz</linux>
            <macosx>tar.gz</macosx>
          </formats>
        </configuration>
        <executions>
          <execution>
            <id>install</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <execution>
            <id>archive</id>
            <phase>pre-integration-test</phase>
            <goals><goal>archive-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>licenses</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java sourcefile="${triscale.root}/releng/licenses/GatherLicenses.java" fork="true" failonerror="true">
                  <arg value="${triscale.root}"/>
                  <arg value="${settings.localRepository}"/>
                  <arg value="${products}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>mac-application</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <macrodef name="application">
                      <attribute name="processor"/>
                      <sequential>
                        <local name="contents"/>
                        <property name="contents" value="${products}/macosx/cocoa/@{processor}/triscale.app/Contents"/>
                        <copy todir="${contents}" overwrite="true"><fileset dir="macos"/></copy>
                        <replace file="${contents}/Info.plist" token="@@version@@" value="${unqualifiedVersion}"/>
                        <chmod file="${contents}/MacOS/triscale" perm="755"/>
                      </sequential>
                    </macrodef>
                    <application processor="x86_64"/>
                    <application processor="aarch64"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

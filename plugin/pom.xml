<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.mongoliansearch</groupId>
  <artifactId>mongolian-plugins</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Mongolian analysis for Elasticsearch and OpenSearch</name>

  <modules>
    <module>lucene</module>
    <module>common</module>
    <module>elasticsearch-analysis</module>
    <module>elasticsearch-ingest</module>
    <module>opensearch</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>${plugin.java}</maven.compiler.release>
    <!-- scripts/build-plugins sets these for each server. -->
    <plugin.java>17</plugin.java>
    <elasticsearch.oldest>8.7.0</elasticsearch.oldest>
    <elasticsearch.version>8.19.21</elasticsearch.version>
    <ingest.api>8</ingest.api>
    <opensearch.oldest>2.19.0</opensearch.oldest>
    <opensearch.range>~2.19.0</opensearch.range>
    <dist>${project.build.directory}</dist>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.13.0</version>
          <configuration>
            <proc>none</proc>
            <compilerArgs>
              <arg>-Xlint:all</arg>
              <arg>-Werror</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <version>3.7.1</version>
          <executions>
            <execution>
              <phase>package</phase>
              <goals>
                <goal>single</goal>
              </goals>
              <configuration>
                <descriptors>
                  <descriptor>${project.basedir}/../zip.xml</descriptor>
                </descriptors>
                <finalName>${zip.name}</finalName>
                <appendAssemblyId>false</appendAssemblyId>
                <attach>false</attach>
                <outputDirectory>${dist}</outputDirectory>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- The classic plugins, which compile one source of the ingest processor against their own server. -->
      <id>processor</id>
      <activation>
        <file>
          <exists>${basedir}/src/main/zip/plugin-descriptor.properties</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <phase>generate-sources</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/processor</outputDirectory>
                  <resources>
                    <resource>
                      <directory>${project.basedir}/../common/src/main/template</directory>
                      <filtering>true</filtering>
                    </resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>in-process</id>
      <modules>
        <!-- Last, since it reads the zips. -->
        <module>elasticsearch-test</module>
      </modules>
    </profile>
  </profiles>
</project>

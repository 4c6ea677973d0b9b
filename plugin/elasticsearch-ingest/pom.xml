<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mongoliansearch</groupId>
    <artifactId>mongolian-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mongolian-elasticsearch-ingest</artifactId>

  <properties>
    <zip.name>ingest-mongolian-${project.version}-for-${elasticsearch.version}</zip.name>
    <server.package>org.elasticsearch</server.package>
    <processor.package>org.mongoliansearch.elasticsearch.ingest</processor.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mongoliansearch</groupId>
      <artifactId>mongolian-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.elasticsearch</groupId>
      <artifactId>elasticsearch</artifactId>
      <version>${elasticsearch.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.directory}/processor</root>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/src/main/java-${ingest.api}</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

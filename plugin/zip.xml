<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/src/main/zip</directory>
      <outputDirectory/>
      <filtered>true</filtered>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.basedir}/../../LICENSE</source>
    </file>
    <file>
      <source>${project.basedir}/../../NOTICE.md</source>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <scope>runtime</scope>
    </dependencySet>
  </dependencySets>
</assembly>

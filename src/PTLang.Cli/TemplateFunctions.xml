<!-- Scriban finds its functions by reflection. Left to itself, a native build would drop some, such as date.parse, with no warning. -->
<linker>
  <assembly fullname="Scriban.Signed">
    <type fullname="Scriban.Functions.DateTimeFunctions">
      <method name="Parse" />
    </type>
    <type fullname="Scriban.Functions.StringFunctions" preserve="all" />
  </assembly>
</linker>

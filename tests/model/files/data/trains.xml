<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Worksheet ss:Name="March"><Table>
<Row><Cell><Data ss:Type="String">train</Data></Cell><Cell><Data ss:Type="String">date</Data></Cell>
 <Cell><Data ss:Type="String">time</Data></Cell><Cell><Data ss:Type="String">wagons</Data></Cell>
 <Cell><Data ss:Type="String">gross_t</Data></Cell><Cell><Data ss:Type="String">speed_mps</Data></Cell></Row>
<Row><Cell><Data ss:Type="Number">2104</Data></Cell>
 <Cell ss:MergeDown="1"><Data ss:Type="DateTime">2026-03-14T00:00:00.000</Data></Cell>
 <Cell><Data ss:Type="DateTime">1899-12-31T22:35:00.000</Data></Cell><Cell><Data ss:Type="Number">57</Data></Cell>
 <Cell ss:Formula="=3800+69"><Data ss:Type="Number">3869</Data></Cell><Cell><Data ss:Type="Number">1.2</Data></Cell></Row>
<Row><Cell><Data ss:Type="Number">3510</Data></Cell>
 <Cell ss:Index="3"><Data ss:Type="DateTime">1899-12-31T23:50:00.000</Data></Cell><Cell><Data ss:Type="Number">46</Data></Cell>
 <Cell><Data ss:Type="Number">1255.5</Data></Cell><Cell><Data ss:Type="Number">1.7</Data></Cell></Row>
<Row ss:Hidden="1"><Cell><Data ss:Type="Error">#N/A</Data></Cell></Row>
<Row ss:Index="6"><Cell><Data ss:Type="Number">2606</Data></Cell><Cell><Data ss:Type="String">15.03.2026</Data></Cell>
 <Cell><Data ss:Type="String">0:25</Data></Cell><Cell><Data ss:Type="Number">24</Data></Cell>
 <Cell><Data ss:Type="Number">1962</Data></Cell><Cell><Data ss:Type="Number">1.5</Data></Cell></Row>
</Table></Worksheet>
</Workbook>

<?xml version="1.0" encoding="UTF-8"?>
<orders>
  <item>
    <id>1</id>
    <customer>
      <name>Zoë €</name>
      <zip>00420</zip>
    </customer>
    <total>1234.5</total>
    <placed>2024-03-04T00:00:00.000Z</placed>
    <paid>true</paid>
    <lines>
      <sku>A, "1"</sku>
    </lines>
    <lines>
      <sku>B</sku>
      <quantity>2</quantity>
    </lines>
  </item>
  <item>
    <id>2</id>
    <customer>
      <name>=Bo</name>
    </customer>
    <total>-1.234</total>
    <placed>2024-03-24T00:00:00.000Z</placed>
    <paid>false</paid>
  </item>
</orders>

<?xml version="1.0" encoding="UTF-8"?>
<shapes>
  <textPlain xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <textPlain>a</textPlain>
  <textOptional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <textOptional>a</textOptional>
  <textA xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <textA>a</textA>
  <textB xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <textB>a</textB>
  <textCs xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <textD xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <textD>a</textD>
  <textWrapped xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <markPlain xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <markPlain>
    <name>a</name>
  </markPlain>
  <markOptional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <markOptional>
    <name>a</name>
  </markOptional>
  <markA xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <markA>
    <name>a</name>
  </markA>
  <markB xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <markB>
    <name>a</name>
  </markB>
  <markCs xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <markD xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <markD>
    <name>a</name>
  </markD>
  <markWrapped xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <rowPlain xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <rowPlain>
    <item>5e-7</item>
  </rowPlain>
  <rowOptional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <rowOptional>
    <item>5e-7</item>
  </rowOptional>
  <rowA xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <rowA>
    <item>5e-7</item>
  </rowA>
  <rowB xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <rowB>
    <item>5e-7</item>
  </rowB>
  <rowCs xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <rowD xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <rowD>
    <item>5e-7</item>
  </rowD>
  <rowWrapped xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <payPlain xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <payPlain>
    <type>cash</type>
    <sum>1e+21</sum>
  </payPlain>
  <payOptional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <payOptional>
    <type>cash</type>
    <sum>1e+21</sum>
  </payOptional>
  <payA xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <payA>
    <type>cash</type>
    <sum>1e+21</sum>
  </payA>
  <payB xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <payB>
    <type>cash</type>
    <sum>1e+21</sum>
  </payB>
  <payCs xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <payD xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
  <payD>
    <type>cash</type>
    <sum>1e+21</sum>
  </payD>
  <payWrapped xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>
</shapes>

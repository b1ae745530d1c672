<?xml version="1.0" encoding="UTF-8"?>
<shapes>
  <textPlain xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <textOptional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <textA xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <textB xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <textCs xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <textD xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <textWrapped>
    <one/>
  </textWrapped>
  <markPlain xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <markOptional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <markA xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <markB xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <markCs xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <markD xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <markWrapped>
    <one/>
  </markWrapped>
  <rowPlain xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <rowOptional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <rowA xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <rowB xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <rowCs xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <rowD xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="false"/>
  <rowWrapped>
    <one/>
  </rowWrapped>
  <payPlain>
    <type>card</type>
  </payPlain>
  <payOptional>
    <type>card</type>
  </payOptional>
  <payA>
    <type>card</type>
  </payA>
  <payB>
    <type>card</type>
  </payB>
  <payCs>
    <type>card</type>
  </payCs>
  <payD>
    <type>card</type>
  </payD>
  <payWrapped>
    <one>
      <type>card</type>
    </one>
  </payWrapped>
</shapes>

@needs:ms.cw.activation
Feature: Activation and deactivation
  ETS 300 392-12-11, 5.4.1.1.2, 5.4.1.2.3 and 4.2.1 to 4.2.4. Routeing 1 is
  "to the home SwMI of the sender", and nothing else will do, even at home.

  Scenario Outline: <request> is routed to the home SwMI
    When the user sends TNSS-CW-<request> request
    Then the SwMI receives U-FACILITY with CW <request>:
      | U-FACILITY: routeing | 1 |

    Examples:
      | case       | request    |
      | CW-MS-13.1 | ACTIVATE   |
      | CW-MS-13.2 | DEACTIVATE |

  Scenario Outline: <request> is call unrelated, and routed home, <when>
    Given <state>
    When the user sends TNSS-CW-<request> request:
      | access priority | high |
    Then the SwMI receives U-FACILITY with CW <request>:
      | U-FACILITY: routeing | 1 |

    Examples:
      | case       | request    | when            | state                          | needs        |
      | CW-MS-13.3 | ACTIVATE   | in another SwMI | the terminal migrates to North | ms.migration |
      | CW-MS-13.4 | DEACTIVATE | in another SwMI | the terminal migrates to North | ms.migration |
      | CW-MS-13.5 | ACTIVATE   | during a call   | Alice and Bob are in call A    |              |

  Scenario Outline: A successful <noun> reaches the user
    Given the terminal has sent <request>
    When the SwMI sends D-FACILITY with CW <request> ACK:
      | activation/deactivation result | successful |
      | activation state               | <state>    |
    Then the user receives TNSS-CW-<request> ACK indication:
      | <noun> result | successful |

    Examples:
      | case       | request    | noun         | state         |
      | CW-MS-14.1 | ACTIVATE   | activation   | activated     |
      | CW-MS-14.2 | DEACTIVATE | deactivation | not activated |

  # 4.3 gives deactivation no cause for "not subscribed" (W6).
  Scenario Outline: The <noun> failure "<cause>" reaches the user
    Given the terminal has sent <request>
    When the SwMI sends D-FACILITY with CW <request> ACK:
      | activation/deactivation result        | unsuccessful |
      | activation/deactivation failure cause | <cause>      |
    Then the user receives TNSS-CW-<request> ACK indication:
      | <noun> result        | unsuccessful |
      | <noun> failure cause | <shown>      |

    Examples:
      | case       | request    | noun         | cause          | shown          |
      | CW-MS-14.3 | ACTIVATE   | activation   | any reason     | any reason     |
      | CW-MS-14.4 | ACTIVATE   | activation   | not subscribed | not subscribed |
      | CW-MS-14.5 | DEACTIVATE | deactivation | any reason     | any reason     |
      | CW-MS-14.6 | DEACTIVATE | deactivation | not subscribed | any            |

  Scenario Outline: <reject> reaches the user as a failed <noun>
    Given the terminal has sent <request>
    When the SwMI sends D-FACILITY with CW <reject>
    Then the user receives TNSS-CW-<request> ACK indication:
      | <noun> result        | unsuccessful |
      | <noun> failure cause | <shown>      |

    Examples:
      | case        | request    | noun         | reject        | shown         |
      | CW-MS-14.7  | ACTIVATE   | activation   | NOT SUPPORTED | not supported |
      | CW-MS-14.8  | DEACTIVATE | deactivation | NOT SUPPORTED | not supported |
      | CW-MS-14.9  | ACTIVATE   | activation   | ISI PROBLEM   | any           |
      | CW-MS-14.10 | DEACTIVATE | deactivation | ISI PROBLEM   | any           |

  Scenario Outline: ACTION NOT SUPPORTED reaches the user as a failed <noun>
    Given the terminal has sent <request>
    When the SwMI sends D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | <type> |
    Then the user receives TNSS-CW-<request> ACK indication:
      | <noun> result | unsuccessful |

    Examples:
      | case        | request    | noun         | type |
      | CW-MS-14.11 | ACTIVATE   | activation   | 5    |
      | CW-MS-14.12 | DEACTIVATE | deactivation | 7    |

  @CW-MS-14.13
  Scenario: A reject of ACTIVATE is not taken for one of LOCATION CHANGE or INVOKE
    Given the user has call B waiting, and no active call
    And the terminal has sent ACTIVATE
    When the SwMI sends D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 5 |
    Then the user receives TNSS-CW-ACTIVATE ACK indication:
      | activation result | unsuccessful |
    And Alice can accept call B

  @CW-MS-14.14 @needs:ms.cw.location_change
  Scenario: A reject of ACTIVATE ends no waiting call while LOCATION CHANGE awaits its own answer
    Given the user has call B waiting, and no active call
    And the terminal has sent ACTIVATE
    And the SwMI may receive U-FACILITY with CW ACTIVATE any number of times:
      | U-FACILITY: routeing | any |
    And the terminal roams
    And the terminal announces 1 waiting call
    When the SwMI sends D-FACILITY with CW ACTION NOT SUPPORTED:
      | requested ss pdu type | 5 |
    Then the user receives TNSS-CW-ACTIVATE ACK indication:
      | activation result | unsuccessful |
    And the user receives no TNCC-RELEASE indication
    When the SwMI reports these changes in D-FACILITY with CW LOCATION CHANGE ACK:
      | call B | gets a new identifier |
    Then Alice can accept call B

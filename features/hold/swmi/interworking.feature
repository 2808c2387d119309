Feature: External networks, migration profiles and other PDUs on the ISI
  EN 300 392-12-12, 5.5.2, 5.6.2.2 and 5.2.3

  @HOLD-SWMI-33.1 @needs:swmi.hold.gateway_notification
  Scenario: The gateway notifies an external user's hold
    Given Bob is an external user
    And Alice and Bob are in call A
    When Bob holds in the external network
    Then Alice receives D-INFO on call A with notification 11
    And Bob can clear call A

  @HOLD-SWMI-33.2 @needs:swmi.hold.gateway_notification
  Scenario: The gateway notifies an external user's retrieval
    Given Bob is an external user
    And Alice and Bob are in call A
    And Bob holds in the external network
    And Alice receives D-INFO on call A with notification 11
    When Bob retrieves in the external network
    Then Alice receives D-INFO on call A with notification 12
    And Bob can clear call A

  @HOLD-SWMI-33.3 @needs:swmi.hold.gateway_notification @needs:swmi.isi
  Scenario: The gateway notifies a TETRA user in another SwMI
    Given Alice belongs to North
    And Bob is an external user
    And Alice and Bob are in call A
    When Bob holds in the external network
    Then North receives INFO DEMAND in FACILITY on call A with notification 11:
      | call status | on hold |
    When Bob retrieves in the external network
    Then North receives INFO DEMAND in FACILITY on call A with notification 12:
      | call status | anything but on hold |

  @HOLD-SWMI-40.1 @needs:swmi.gateway
  Scenario: A call with an external user is held and retrieved
    Given Bob is an external user
    And Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result | successful |
    And Alice can take call A off hold
    And Bob can clear call A

  @needs:swmi.isimm
  Scenario Outline: The home SwMI's profile shows that the user has <a> subscription
    Given Alice has <a> HOLD subscription
    When Alice migrates to North
    Then North receives PROFILE:
      | ssi          | Alice        |
      | extension    | MNI of Alice |
      | profile type | individual   |
      | services     | <services>   |

    Examples:
      | case           | a  | services |
      | HOLD-SWMI-34.1 | a  | hold     |
      | HOLD-SWMI-34.2 | no | absent   |

  @needs:swmi.isimm
  Scenario Outline: A visited SwMI answers that it <does> Call Hold
    Given Alice belongs to North
    When North sends PROFILE:
      | ssi          | Alice        |
      | extension    | MNI of Alice |
      | profile type | individual   |
      | services     | hold         |
    Then North receives PROFILE RESPONSE:
      | ssi                          | Alice        |
      | extension                    | MNI of Alice |
      | basic migration profile info | <info>       |
      | services                     | <services>   |

    Examples:
      | case           | does     | info | services | needs                |
      | HOLD-SWMI-34.3 | supports | 0    | hold     |                      |
      | HOLD-SWMI-34.4 | lacks    | any  | absent   | !swmi.hold.supported |

  @HOLD-SWMI-34.5 @needs:swmi.isimm
  Scenario: A visited SwMI takes the subscription from the profile
    Given Alice is a visitor from North
    And Alice has no HOLD subscription
    When North sends PROFILE:
      | ssi          | Alice        |
      | extension    | MNI of Alice |
      | profile type | individual   |
      | services     | hold         |
    Then North receives PROFILE RESPONSE:
      | ssi                          | Alice        |
      | extension                    | MNI of Alice |
      | basic migration profile info | 0            |
      | services                     | hold         |
    When Alice and Bob are in call A
    Then Alice can hold call A

  @HOLD-SWMI-34.6 @needs:swmi.isimm
  Scenario: A visitor whose profile lacks Call Hold is refused
    Given Alice is a visitor from North
    And Alice has no HOLD subscription
    And North sends PROFILE:
      | ssi          | Alice        |
      | extension    | MNI of Alice |
      | profile type | individual   |
      | services     | absent       |
    And North receives PROFILE RESPONSE
    And Alice and Bob are in call A
    When Alice sends U-INFO on call A with HOLD INVOKE
    Then Alice receives D-INFO on call A with HOLD INVOKE ACK:
      | invocation result        | unsuccessful   |
      | invocation failure cause | not subscribed |

  @HOLD-SWMI-35.1 @needs:swmi.isiss
  Scenario: An INTERROGATE that is routed to the home SwMI goes from end to end
    Given Alice is a visitor from North
    When Alice sends U-FACILITY with HOLD INTERROGATE:
      | U-FACILITY: routeing | 1 |
    Then North receives PSS1 FACILITY with HOLD INTERROGATE:
      | apdu                | invoke                 |
      | source ssi          | Alice                  |
      | source extension    | MNI of Alice or absent |
      | source entity       | endPINX                |
      | destination entity  | endPINX                |
      | interpretation apdu | absent                 |
    When North sends PSS1 FACILITY with HOLD INTERROGATE ACK:
      | apdu                    | return result |
      | destination ssi         | Alice         |
      | destination extension   | MNI of Alice  |
      | interrogation result    | successful    |
      | number of calls on hold | 0             |
    Then HOLD INTERROGATE ACK tells Alice of no call

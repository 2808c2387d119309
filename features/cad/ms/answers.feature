@needs:ms.cad.roles=authorized_user|ms.cad.roles=dispatcher
Feature: The answers to management requests
  prETS 300 392-12-6, 6.1.4, 6.1.7, 6.1.9 and 6.1.14. The rightmost bit of a
  mask is the first user.

  Scenario Outline: Two masked ACKs to <request> for a list give each user its own result
    Given the user asks for CAD <request>:
      | users | Bob, Carol, Erin of North |
    And the SwMI gets just that in U-FACILITY
    When the SwMI returns CAD <request> ACK saying accepted:
      | mask | 011 |
    Then the user learns the results of CAD <request>:
      | Bob, Carol | accepted |
    When the SwMI returns CAD <request> ACK saying <reason>:
      | mask | 100 |
    Then the user learns the results of CAD <request>:
      | Erin of North | <reason> |

    Examples:
      | case        | needs        | request    | reason              |
      | CAD-MS-10.1 | ms.cad.lists | ACTIVATE   | user not valid      |
      | CAD-MS-10.2 | ms.cad.lists | DEACTIVATE | user not authorized |

  @CAD-MS-10.3 @needs:ms.cad.ranges @needs:ms.cad.roles=authorized_user|ms.cad.dispatcher_defines
  Scenario: DEFINE ACKs may each use a range of their own
    Given the user asks for CAD DEFINE:
      | users    | 5001 to 5020 |
      | outgoing | speech       |
    And the SwMI gets just that in U-FACILITY
    When the SwMI returns CAD DEFINE ACK saying identity not valid:
      | users | 5017 to 5020 |
      | mask  | 1101         |
    Then the user learns the results of CAD DEFINE:
      | 5017, 5019, 5020 | identity not valid |
    When the SwMI returns CAD DEFINE ACK saying accepted:
      | users | 5001 to 5018       |
      | mask  | 101111111111111111 |
    Then the user learns the results of CAD DEFINE:
      | 5001 to 5016 | accepted |
      | 5018         | accepted |

  @CAD-MS-10.4 @needs:ms.cad.ranges
  Scenario: An ACK with no mask is for all of a range of 16 million
    Given the user asks for CAD ACTIVATE:
      | users | 1 to 16777214 |
    And the SwMI gets just that in U-FACILITY
    When the SwMI returns CAD ACTIVATE ACK saying accepted
    Then the user learns the results of CAD ACTIVATE:
      | 1 to 16777214 | accepted |

  @CAD-MS-10.5
  Scenario: An ACK may name by TSI, and with a mask, the one user who was asked for by SSI
    Given the user asks for CAD ACTIVATE:
      | users | Bob |
    And the SwMI gets just that in U-FACILITY
    When the SwMI returns CAD ACTIVATE ACK saying accepted:
      | users | Bob by TSI |
      | mask  | 1          |
    Then the user learns the result of CAD ACTIVATE:
      | Bob | accepted |

  Scenario Outline: INTERROGATE ACK shows the user <what>
    Given the user asks for CAD INTERROGATE:
      | users | Bob |
    And the SwMI gets just that in U-FACILITY
    When the SwMI returns CAD INTERROGATE ACK saying accepted:
      | dispatchers | Dave    |
      | <row>       | <value> |
    Then the user learns the CAD definition:
      | users        | Bob                  |
      | interception | dispatcher requested |
      | dispatchers  | Dave                 |
      | <row>        | <value>              |

    Examples:
      | case        | needs         | what                      | row          | value                                                       |
      | CAD-MS-11.1 |               | that it is not activated  | activation   | deactivate                                                  |
      | CAD-MS-11.2 |               | the incoming services     | incoming     | speech and data                                             |
      | CAD-MS-11.3 |               | the outgoing services     | outgoing     | data                                                        |
      | CAD-MS-11.4 |               | the sources               | sources      | Carol, Erin of North                                        |
      | CAD-MS-11.5 |               | the external destinations | destinations | number barred 0123, international barred, prefix allowed +4 |
      | CAD-MS-11.6 |               | the areas                 | areas        | 1, 14                                                       |
      | CAD-MS-11.7 | ms.cad.ranges | a range of 16 million     | destinations | 1 to 16777214                                               |

  @CAD-MS-11.8
  Scenario: INTERROGATE ACK shows the user every list together
    Given the user asks for CAD INTERROGATE:
      | users | Bob of North |
    And the SwMI gets just that in U-FACILITY
    When the SwMI returns CAD INTERROGATE ACK saying accepted:
      | interception | immediate                |
      | incoming     | data                     |
      | outgoing     | speech                   |
      | dispatchers  | Dave of North, Erin      |
      | sources      | Carol                    |
      | destinations | Frank, prefix barred 090 |
      | areas        | 6                        |
    Then the user learns the CAD definition:
      | users        | Bob of North             |
      | interception | immediate                |
      | incoming     | data                     |
      | outgoing     | speech                   |
      | dispatchers  | Dave of North, Erin      |
      | sources      | Carol                    |
      | destinations | Frank, prefix barred 090 |
      | areas        | 6                        |

  @CAD-MS-11.17
  Scenario: A second INTERROGATE ACK shows nothing of the first
    Given the user asks for CAD INTERROGATE:
      | users | Bob |
    And the SwMI gets just that in U-FACILITY
    And the SwMI returns CAD INTERROGATE ACK saying accepted:
      | incoming     | data   |
      | outgoing     | speech |
      | dispatchers  | Dave   |
      | sources      | Erin   |
      | destinations | Frank  |
      | areas        | 6      |
    And the user receives TNSS-CAD-INTERROGATE indication
    And the user asks for CAD INTERROGATE:
      | users | Carol |
    And the SwMI gets just that in U-FACILITY
    When the SwMI returns CAD INTERROGATE ACK saying accepted:
      | outgoing    | data  |
      | dispatchers | Grace |
    Then the user learns the CAD definition:
      | users        | Carol                |
      | interception | dispatcher requested |
      | outgoing     | data                 |
      | dispatchers  | Grace                |

  @CAD-MS-16.1 @needs:ms.cad.concurrent
  Scenario: Two management requests are open at once, and are answered in the other order
    Given the user asks for CAD ACTIVATE:
      | users | Bob |
    And the SwMI gets just that in U-FACILITY
    When the user asks for CAD ACTIVATE:
      | users | Carol |
    Then the SwMI gets just that in U-FACILITY
    When the SwMI returns CAD ACTIVATE ACK saying user not valid
    Then the user learns the result of CAD ACTIVATE:
      | Carol | user not valid |
    When the SwMI returns CAD ACTIVATE ACK saying accepted:
      | users | Bob |
    Then the user learns the result of CAD ACTIVATE:
      | Bob | accepted |

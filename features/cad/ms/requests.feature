@needs:ms.cad.roles=authorized_user|ms.cad.roles=dispatcher
Feature: Activation, deactivation and interrogation requests
  prETS 300 392-12-6, 6.5.4, 6.1.3, 6.1.6 and 6.1.13

  Scenario Outline: <request> names <what>
    When the user asks for CAD <request>:
      | users | <users> |
    Then the SwMI gets just that in U-FACILITY

    Examples:
      | case        | needs         | request     | what                        | users                          |
      | CAD-MS-06.1 |               | ACTIVATE    | a user by SSI               | Bob                            |
      | CAD-MS-06.2 |               | ACTIVATE    | a user of another network   | Bob of North                   |
      | CAD-MS-06.3 | ms.cad.lists  | ACTIVATE    | a list of SSIs and TSIs     | Bob, Carol of North, the group |
      | CAD-MS-06.4 | ms.cad.ranges | ACTIVATE    | a range                     | 5001 to 5020                   |
      | CAD-MS-06.5 | ms.cad.ranges | ACTIVATE    | a range of 16 million       | 1 to 16777214                  |
      | CAD-MS-07.1 |               | DEACTIVATE  | a user by SSI               | Bob                            |
      | CAD-MS-07.2 |               | DEACTIVATE  | a user of another network   | Bob of North                   |
      | CAD-MS-07.3 | ms.cad.lists  | DEACTIVATE  | a list of two               | Bob, Erin by TSI               |
      | CAD-MS-07.4 | ms.cad.ranges | DEACTIVATE  | a range in another network  | 5001 of North to 5020 of North |
      | CAD-MS-09.1 |               | INTERROGATE | a user by SSI               | Bob                            |
      | CAD-MS-09.2 |               | INTERROGATE | a user of another network   | Bob of North                   |
      | CAD-MS-09.3 |               | INTERROGATE | the highest SSI of any user | 16777214                       |

  Scenario Outline: ACTIVATE names <what>
    When the user asks for CAD ACTIVATE:
      | users       | Bob           |
      | dispatchers | <dispatchers> |
    Then the SwMI gets just that in U-FACILITY

    Examples:
      | case        | needs         | what                            | dispatchers         |
      | CAD-MS-06.6 |               | one dispatcher                  | Dave                |
      | CAD-MS-06.7 |               | a dispatcher of another network | Dave of North       |
      | CAD-MS-06.8 | ms.cad.lists  | a list of dispatchers           | Dave, Erin of North |
      | CAD-MS-06.9 | ms.cad.ranges | a range of dispatchers          | 6001 to 6004        |

  # A bare SSI is one of the serving SwMI (EN 300 392-9, table 11).
  @CAD-MS-09.4 @needs:ms.migration
  Scenario: After migrating, INTERROGATE names a user of the home network by TSI
    Given the terminal migrates to North
    When the user sends TNSS-CAD-INTERROGATE request:
      | restricted user ssi       | Bob        |
      | restricted user extension | MNI of Bob |
    Then the SwMI receives U-FACILITY with CAD INTERROGATE:
      | U-FACILITY: routeing      | any        |
      | restricted user ssi       | Bob        |
      | restricted user extension | MNI of Bob |
